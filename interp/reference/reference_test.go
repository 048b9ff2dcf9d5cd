package reference

import (
	"flag"
	"os"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite docs/reference.md")

func TestThePageIsCurrent(t *testing.T) {
	const path = "../../docs/reference.md"
	if *update {
		if err := os.WriteFile(path, []byte(Markdown()), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if page, err := os.ReadFile(path); strings.ReplaceAll(string(page), "\r", "") != Markdown() {
		t.Errorf("docs/reference.md is stale (%v); run go test ./interp/reference -update", err)
	}
}

func TestFind(t *testing.T) {
	for word, want := range map[string]string{"sqrt(": "√", "RANDINT": "randInt", "cumS": "cumSum", "common divisor": "gcd"} {
		if found := Find(word); len(found) == 0 || found[0].Name != want {
			t.Errorf("%s: found %d, and the first is not %s", word, len(found), want)
		}
	}
}
