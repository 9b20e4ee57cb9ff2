# Sourced by the launch and build scripts. Sets java_home to an installed Java of release 21 or
# later, even when the default one is older.

# The feature release of the Java in a folder, read without starting it.
java_release() {
  [ -r "$1/release" ] || return 1
  while IFS='=".-+' read -r key _ release _; do
    if [ "$key" = JAVA_VERSION ]; then
      case $release in '' | *[!0-9]*) return 1 ;; *) return 0 ;; esac
    fi
  done <"$1/release"
  return 1
}

# Takes a folder and the tool that it must hold.
suitable_java() {
  [ -x "$1/bin/$2" ] && java_release "$1" && [ "$release" -ge 21 ] && java_home=$1
}

# Takes the tool that is needed: java to run, javac to build.
find_java() {
  suitable_java "${JAVA_HOME:-}" "$1" && return
  if on_path=$(command -v "$1") && on_path=$(readlink -f "$on_path" 2>/dev/null); then
    suitable_java "${on_path%/bin/*}" "$1" && return
  fi
  searched=${SPAREHAWK_JAVA_FOLDERS:-/usr/lib/jvm:/usr/lib64/jvm:/usr/java:/opt:/opt/java:/usr/local:/Library/Java/JavaVirtualMachines:/opt/homebrew/opt:${HOME:-}/Library/Java/JavaVirtualMachines:${HOME:-}/.sdkman/candidates/java:${HOME:-}/.jdks:${HOME:-}/.asdf/installs/java}
  folders=$searched:
  while [ -n "$folders" ]; do
    for candidate in "${folders%%:*}"/*; do
      for inside in "" /Contents/Home /libexec/openjdk.jdk/Contents/Home; do
        suitable_java "$candidate$inside" "$1" && return
      done
    done
    folders=${folders#*:}
  done
  [ "$1" = javac ] && needed="a JDK" || needed="Java"
  echo "Sparehawk needs $needed of release 21 or later, and found none." >&2
  echo "Install one, or set JAVA_HOME to its folder. Searched: JAVA_HOME, PATH, $searched" >&2
  return 1
}
