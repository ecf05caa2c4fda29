# CONTRIBUTING.md describes these targets.
NAME := plumbline-$(VERSION)
STAGE := build/stage/$(NAME)
REPOSITORY := build/dist/maven/org/plumbline

# The command and all that it needs.
build/stage.ok: build/plumbline LICENSE README.md $(shell find ci/dist docs)
	@rm -rf build/stage && mkdir -p $(STAGE)/bin $(STAGE)/lib
	@cp build/tools/*.jar $(STAGE)/lib/
	@cp -R LICENSE ci/dist/THIRD-PARTY.txt ci/dist/LGPL-2.1.txt docs $(STAGE)/
	@$(call launcher) ci/dist/README.txt > $(STAGE)/README.txt
	@$(call launcher,../lib) ci/dist/plumbline > $(STAGE)/bin/plumbline
	@$(call launcher,..\\lib) ci/dist/plumbline.bat > $(STAGE)/bin/plumbline.bat
	@chmod -R u=rwX,go=rX $(STAGE) && chmod 755 $(STAGE)/bin/plumbline
	@touch $@

.PHONY: install
install: $(if $(PREFIX),build/stage.ok) ## Put the library jars in the local Maven repository, and with PREFIX=DIR the command in DIR/bin
	$(MVN) install -Dmaven.test.skip --also-make --projects $(call commas,$(LIBRARIES))
	@$(if $(PREFIX),ci/install-command $(STAGE) "$${DESTDIR:-}" "$$PREFIX")

.PHONY: dist
dist: verify ## Write the release to build/dist: the command's zip, a Maven repository and the audit
	@ci/require zip
	@$(MAKE) build/stage.ok
	@rm -rf build/dist && mkdir -p build/dist
	@cd build/stage && zip -qrX ../dist/$(NAME).zip $(NAME)
	@ci/lay-out-repository $(REPOSITORY) $(VERSION) $(LIBRARIES)
	@cp -R build/audit build/dist/
	@cd build/dist && { sha256sum $(NAME).zip || shasum -a 256 $(NAME).zip; } > $(NAME).zip.sha256
	@echo "dist     ok  build/dist"

.PHONY: check-dist
check-dist: dist ## Use build/dist as a user would, outside the checkout
	@ci/require unzip gappa
	@ci/check-dist $(VERSION) $(LIBRARIES)

.PHONY: check-releases
check-releases: verify ## Compare the API, commands, formulas and audit.json with each release
	@grep -v '^#' ci/releases.txt | while read -r version commit; do \
	  ci/check-release "$$version" "$$commit" $(VERSION) < /dev/null; \
	  $(VERIFIER) release "build/releases/$$version"; \
	done
