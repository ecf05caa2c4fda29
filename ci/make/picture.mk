.PHONY: picture
picture: build/plumbline ## Redraw the README's pictures
	$(JAVA) -cp $(CORE_JAR) ci/picture/OrientationPicture.java docs/images/orientation.svg
	$(JAVA) -cp 'build/tools/*' ci/picture/OverlayPicture.java docs/images/overlay.svg
