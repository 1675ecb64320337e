appId: app.cardirect.desktop
productName: CARDIRECT
artifactName: cardirect-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: assets/icons
icon: assets/icons/icon.png

# Every library is bundled, so the archive needs no node_modules.
files:
  - dist/electron/**
  - dist/host/**
  - dist/renderer/**
  - dist/THIRD-PARTY-NOTICES.txt
  - assets/examples/**
  - assets/icons/icon.png
  - LICENSE
asarUnpack:
  - assets/examples/**
npmRebuild: false
electronLanguages: [en-US, en]
publish: null

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Flipping fuses breaks the signature, and Apple silicon runs nothing unsigned.
  resetAdHocDarwinSignature: true

# The app owns only its own extension. For .xml and .geojson it offers itself under "Open with".
fileAssociations:
  - ext: cardirect
    name: CARDIRECT.Document
    description: CARDIRECT document
    mimeType: application/x-cardirect+xml
    rank: Owner

linux:
  target: [AppImage, deb]
  # The command line's executable is called cardirect.
  executableName: cardirect-app
  category: Science
  maintainer: The CARDIRECT developers
  synopsis: Directional and topological relations between the regions of a map
  mimeTypes: [application/geo+json]
  fileAssociations:
    - ext: cardirect.xml
      mimeType: application/x-cardirect+xml

win:
  target: [nsis]
nsis:
  oneClick: false
  perMachine: true
  include: electron/installer.nsh

mac:
  target: [dmg]
  category: public.app-category.graphics-design
  fileAssociations:
    - ext: [xml, geojson]
      name: Regions
      rank: Alternate
