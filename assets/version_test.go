package assets

import (
	"os"
	"regexp"
	"testing"
)

func TestFyneAppHasTheSameVersion(t *testing.T) {
	toml, err := os.ReadFile("../FyneApp.toml")
	if err != nil {
		t.Fatal(err)
	}
	found := regexp.MustCompile(`(?m)^Version = "(.*)"`).FindSubmatch(toml)
	if found == nil || string(found[1]) != Version {
		t.Errorf("FyneApp.toml has %q, want the version %s", found, Version)
	}
}
