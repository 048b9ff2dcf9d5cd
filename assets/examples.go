package assets

import "embed"

// Examples holds the scripts that a new data folder starts with, as examples/NAME.zcb.
//
//go:embed examples/*.zcb
var Examples embed.FS
