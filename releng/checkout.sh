# Sourced by the scripts at the root of a checkout, with root set.

built_from=$root/releng/product/target/built-from

# Changes when any source of the product is changed, added, renamed or removed.
source_fingerprint() (
  cd "$root" || exit
  find pom.xml .mvn bundles features releng targetplatform \
    \( -name target -o -name src-gen -o -name bin -o -name pom.tycho -o -name '.?*.*' \) -prune \
    -o -type f -exec cksum {} + | LC_ALL=C sort | cksum
)

# The folder of the built product for this machine.
product_folder() {
  products=$root/releng/product/target/products/sparehawk
  case $(uname -sm) in
    "Linux x86_64") echo "$products/linux/gtk/x86_64/sparehawk" ;;
    "Darwin arm64") echo "$products/macosx/cocoa/aarch64/Sparehawk.app/Contents/Eclipse" ;;
    MINGW* | MSYS* | CYGWIN*) echo "$products/win32/win32/x86_64/sparehawk" ;;
    *)
      echo "Sparehawk is built for Linux and Windows on x86-64 and for macOS on ARM." >&2
      return 1
      ;;
  esac
}
