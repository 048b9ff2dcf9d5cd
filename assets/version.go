package assets

// Version is the release of zerocalc and zcb. FyneApp.toml repeats it for packaging.
const Version = "0.1.0"
