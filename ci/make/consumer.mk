# In a temporary folder, so that nothing but the installed jars can satisfy its dependencies.
.PHONY: consumer
consumer: install ## Build and run a small outside project against the installed jars
	@project=$$(mktemp -d) && trap 'rm -rf "$$project"' EXIT; \
	cp -R ci/consumer/pom.xml ci/consumer/src "$$project" && cd "$$project"; \
	mvn --batch-mode --quiet -Dplumbline.version=$(VERSION) compile dependency:copy-dependencies; \
	$(JAVA) --module-path target/classes:target/dependency --module example/example.Consumer

# The command's folder has our jars and JTS's.
.PHONY: readme
readme: build/plumbline ## Run the README's examples, and compare with what they say that they print
	@ci/check-readme 'build/tools/*'

# Spark 3.5 needs these packages of the JDK. The variables keep it from looking up this host.
.PHONY: spark
spark: install ## Run examples/spark on Apache Sedona in local mode, and compare with a plain run
	@mvn --batch-mode --quiet --file examples/spark -Dplumbline.version=$(VERSION) \
	  compile dependency:build-classpath -Dmdep.outputFile=target/class-path
	@SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=localhost $(JAVA) -XX:TieredStopAtLevel=1 -XX:+UseSerialGC \
	  $(foreach package,sun.nio.ch java.nio java.lang.invoke java.util,--add-opens=java.base/$(package)=ALL-UNNAMED) \
	  -cp "examples/spark/target/classes:$$(cat examples/spark/target/class-path)" example.Parcels
