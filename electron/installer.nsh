; Lists the app under "Open with" for these extensions. Their default program stays as it is.
!macro customInstall
  WriteRegStr SHELL_CONTEXT "Software\Classes\.xml\OpenWithProgids" "CARDIRECT.Document" ""
  WriteRegStr SHELL_CONTEXT "Software\Classes\.geojson\OpenWithProgids" "CARDIRECT.Document" ""
!macroend

!macro customUnInstall
  DeleteRegValue SHELL_CONTEXT "Software\Classes\.xml\OpenWithProgids" "CARDIRECT.Document"
  DeleteRegValue SHELL_CONTEXT "Software\Classes\.geojson\OpenWithProgids" "CARDIRECT.Document"
!macroend
