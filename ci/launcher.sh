#!/bin/sh
# Runs the plumbline command from the jars beside this file, also through a symbolic link.
tools=$(dirname "$(readlink -f "$0")")/tools
# In the C locale Java 17 cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
# shellcheck disable=SC2086 # JAVA_OPTS holds several options.
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" "@$tools/jvm-options" -XX:MaxRAMPercentage=75 ${JAVA_OPTS-} \
  -cp "$tools/*" org.plumbline.cli.Main "$@"
