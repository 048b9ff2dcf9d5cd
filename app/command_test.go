package app

import (
	"os"
	"runtime"
	"strings"
	"testing"

	"zerocalc/assets"
)

func TestCommandLine(t *testing.T) {
	for _, c := range []struct {
		arg            string
		status         int
		stdout, stderr string
	}{
		{"--version", 0, "zerocalc " + assets.Version + "\n", ""},
		{"--help", 0, "--data DIR", ""},
		{"--colour", 2, "", "unknown flag: --colour"},
		{"--data", 2, "", "needs an argument"},
	} {
		var stdout, stderr strings.Builder
		status := Main([]string{c.arg}, &stdout, &stderr)
		if status != c.status || !strings.Contains(stdout.String(), c.stdout) || !strings.Contains(stderr.String(), c.stderr) {
			t.Errorf("%s: status %d, output %q, errors %q", c.arg, status, &stdout, &stderr)
		}
	}
}

func TestNoDisplayPointsToZcb(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only X11 can lack a display")
	}
	t.Setenv("DISPLAY", "")
	var stdout, stderr strings.Builder
	status := Main([]string{"--data", t.TempDir()}, &stdout, &stderr)
	if said := stderr.String(); status != 1 || !strings.Contains(said, "no display") || !strings.Contains(said, "zcb") {
		t.Errorf("status %d, errors %q", status, said)
	}
}

func TestFyneAppTomlAgrees(t *testing.T) {
	toml, err := os.ReadFile("../FyneApp.toml")
	if err != nil {
		t.Fatal(err)
	}
	for field, value := range map[string]string{"Name": appName, "Version": assets.Version} {
		if line := field + ` = "` + value + `"`; !strings.Contains(string(toml), line) {
			t.Errorf("FyneApp.toml lacks %s", line)
		}
	}
}
