# In a temporary folder, so that nothing but the installed jars can satisfy its dependencies.
.PHONY: consumer
consumer: install ## Build and run a small outside project against the installed jars
	@project=$$(mktemp -d) && trap 'rm -rf "$$project"' EXIT; \
	cp -R ci/consumer/pom.xml ci/consumer/src "$$project" && cd "$$project"; \
	mvn --batch-mode --quiet -Dplumbline.version=$(VERSION) compile dependency:copy-dependencies; \
	$(JAVA) --module-path target/classes:target/dependency --module example/example.Consumer
