appId: app.anchorspan.desktop
productName: Anchorspan
icon: main/electron/icon.png
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
directories:
  output: release
files:
  - dist/{main,renderer}/**
  - package.json
  # Electron brings its own Node, and prints by itself.
  - "!node_modules/node{,-*}/**"
  - "!node_modules/playwright-core/**"
  - "!node_modules/better-sqlite3/{deps,src,build}/**"
  # zod is bundled, and is a dependency only for the library's types. The other is for compiling.
  - "!node_modules/{zod,node-addon-api}/**"
extraResources:
  - from: dist/THIRD-PARTY-NOTICES.txt
    to: THIRD-PARTY-NOTICES.txt
  - examples
asarUnpack:
  - "**/*.node"
# better-sqlite3 ships Node-API binaries, which Electron loads as they are.
npmRebuild: false
fileAssociations:
  - ext: anchorspan
    name: Anchorspan project
    mimeType: application/x-anchorspan
    role: Editor
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  # Fuses break the binary's signature, and Apple Silicon starts nothing without one.
  resetAdHocDarwinSignature: true
win:
  target: nsis
nsis:
  # A file association needs an installation for the whole machine.
  perMachine: true
mac:
  target: dmg
  category: public.app-category.productivity
linux:
  target: AppImage
  category: Science
  syncDesktopName: true
