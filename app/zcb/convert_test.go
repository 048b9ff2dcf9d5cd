package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestConvert(t *testing.T) {
	for _, c := range []struct {
		to, script, stdout, stderr string
		status                     int
	}{
		{"device", "pi->L1(1)\r\n", "\xD2\xA8\xA6\xC1(1)\n", "", 0},
		{"utf8", "\xD2\xA8A", "π→A", "", 0},
		{"device", "1\nDisp \"é\"", "", "P.zcb:2", exitFailed},
		{"latin", "1", "", "--to device", exitWrongCall},
	} {
		path := filepath.Join(t.TempDir(), "P.zcb")
		if err := os.WriteFile(path, []byte(c.script), 0o600); err != nil {
			t.Fatal(err)
		}
		var stdout, stderr strings.Builder
		status := zcb([]string{"convert", "--to", c.to, path}, strings.NewReader(""), &stdout, &stderr)
		if status != c.status || stdout.String() != c.stdout || !strings.Contains(stderr.String(), c.stderr) {
			t.Errorf("%q to %s: status %d, output %q, errors %q", c.script, c.to, status, &stdout, &stderr)
		}
	}
}
