package assets

import _ "embed"

// Icon is the application's icon, a 256×256 PNG rendered from icon.svg.
//
//go:embed icon.png
var Icon []byte
