#!/bin/sh
# Runs Maven on the project with a suitable JDK and Maven: ./build.sh verify
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
. "$root/releng/launch/find-java.sh"
. "$root/releng/checkout.sh"
find_java javac
export JAVA_HOME="$java_home"

# Tycho needs Maven 3.9; any installed Maven can fetch it.
maven_version=3.9.16
maven=$root/.tools/apache-maven-$maven_version
if [ ! -x "$maven/bin/mvn" ]; then
  if ! command -v mvn >/dev/null; then
    echo "Sparehawk's build needs Maven, and found no mvn on the PATH." >&2
    exit 1
  fi
  # Outside the project, because an older Maven cannot load .mvn/extensions.xml.
  scratch=$(mktemp -d)
  (cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" -DoutputDirectory=. &&
    tar xzf apache-maven-*.tar.gz)
  mkdir -p "$root/.tools"
  mv "$scratch/apache-maven-$maven_version" "$maven"
  rm -rf "$scratch"
fi

[ $# -gt 0 ] || set -- verify
whole=no
case " $* " in
  *" -pl "* | *" --projects"* | *" -rf "* | *" -f "*) ;;
  # Tycho keeps the classes of deleted sources and the bundles of earlier products.
  *" verify "* | *" package "* | *" install "*) whole=yes && set -- clean "$@" ;;
esac
set -- "$maven/bin/mvn" -B -ntp "$@"

if [ "$(uname)" = Linux ]; then
  if ! PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null | grep -q libgtk-3; then
    set -- "$@" -Dsparehawk.noDisplay=true
  elif [ -z "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
    if command -v xvfb-run >/dev/null && command -v xauth >/dev/null; then
      set -- xvfb-run -a -s "-screen 0 1600x1000x24" "$@"
    else
      set -- "$@" -Dsparehawk.noDisplay=true
    fi
  fi
fi

cd "$root"
before=$(source_fingerprint)
"$@"
[ $whole = no ] || echo "$before" >"$built_from"
