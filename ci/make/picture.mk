.PHONY: picture
picture: build/plumbline ## Redraw the README's picture
	$(JAVA) -cp $(CORE_JAR) ci/picture/OrientationPicture.java docs/images/orientation.svg
