#!/bin/sh
# Runs the plumbline command from the jars beside this file, also through a symbolic link.
tools=$(dirname "$(readlink -f "$0")")/tools
# shellcheck disable=SC2086 # JAVA_OPTS holds several options.
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" "@$tools/jvm-options" -XX:MaxRAMPercentage=75 ${JAVA_OPTS-} \
  -cp "$tools/*" org.plumbline.cli.Main "$@"
