#!/bin/sh
# Runs the Maven on the PATH if it is 3.8.7 or newer, and otherwise the one pinned in
# .mvn/maven.properties, which it downloads once. MVNW_ARCHIVE names a mirror of Apache's archive.
set -eu

fail() {
  echo "$1" >&2
  exit 1
}

pinned() {
  sed -n "s/^$1=//p" "$(dirname "$0")/.mvn/maven.properties"
}

command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java" >/dev/null ||
  fail "Inkstave needs Java 17 or newer: install a JDK, and put it on the PATH or set JAVA_HOME."

if mvn -B --version 2>/dev/null | sed -n 's/.*Apache Maven \([0-9.]*\).*/\1/p' |
  awk -F. '$1 * 10000 + $2 * 100 + $3 >= 30807 { recent = 1 } END { exit !recent }'; then
  exec mvn "$@"
fi

version=$(pinned version)
home=$HOME/.m2/wrapper/apache-maven-$version
if [ ! -d "$home" ]; then
  url=${MVNW_ARCHIVE:-$(pinned archive)}/$version/binaries/apache-maven-$version-bin.tar.gz
  mkdir -p "$(dirname "$home")"
  download=$(mktemp -d "$home.XXXXXX")
  trap 'rm -rf "$download"' EXIT
  echo "Downloading Maven $version." >&2
  { curl -fsL -o "$download/maven.tgz" "$url" || wget -q -O "$download/maven.tgz" "$url"; } 2>/dev/null ||
    fail "Maven could not be downloaded from $url, so install Maven 3.8.7 or newer."
  sum=$({ sha512sum "$download/maven.tgz" || shasum -a 512 "$download/maven.tgz"; } 2>/dev/null)
  [ "${sum%% *}" = "$(pinned sha512)" ] || fail "The Maven from $url has the wrong checksum, so it was not used."
  tar -xzf "$download/maven.tgz" -C "$download"
  mv "$download/apache-maven-$version" "$home"
  rm -rf "$download"
fi
exec "$home/bin/mvn" "$@"
