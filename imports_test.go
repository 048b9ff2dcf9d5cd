package main

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// mayImport lists, for each top folder, the others that it may import.
var mayImport = map[string][]string{
	".":        {"app"},
	"app":      {"emulator", "screens", "interp", "graph", "assets", "keypad"},
	"emulator": {"screens", "interp", "graph", "assets", "keypad"},
	"screens":  {"interp", "graph", "assets", "keypad"},
	"interp":   {"graph", "assets", "keypad"},
	"graph":    {"assets"},
	"assets":   {},
	"keypad":   {},
}

func within(pkg, tree string) bool { return pkg == tree || strings.HasPrefix(pkg, tree+"/") }

func topFolder(dir string) string {
	top, _, _ := strings.Cut(dir, "/")
	return top
}

// objection says why the package in dir may not import imported, or is empty if it may.
func objection(dir, imported string) string {
	inner, ours := strings.CutPrefix(imported, "zerocalc/")
	from, to := topFolder(dir), topFolder(inner)
	allowed, known := mayImport[from]
	switch {
	case !known:
		return "code belongs in one of the seven top folders"
	case within(dir, "app/zcb") && (within(imported, "fyne.io") || imported == "zerocalc/app" || imported == "C"):
		return "zcb builds without Fyne and cgo"
	case within(imported, "fyne.io") && dir != "app":
		return "only app imports Fyne"
	case within(imported, "github.com/cockroachdb/apd") && !within(dir, "interp/num"):
		return "only interp/num imports apd"
	case ours && from != to && !slices.Contains(allowed, to):
		return "imports run app → emulator → screens → interp → graph → assets, and keypad is a leaf"
	}
	return ""
}

func TestObjections(t *testing.T) {
	for _, c := range []struct {
		dir, imported string
		allowed       bool
	}{
		{"screens/home", "zerocalc/interp/value", true},
		{"interp/value", "zerocalc/screens", false},
		{"graph", "zerocalc/interp/num", false},
		{"keypad", "zerocalc/assets", false},
		{"app", "fyne.io/fyne/v2", true},
		{"emulator", "fyne.io/fyne/v2", false},
		{"app/zcb", "fyne.io/fyne/v2", false},
		{"app/zcb", "zerocalc/app", false},
		{"interp/num", "github.com/cockroachdb/apd/v3", true},
		{"interp/stats", "github.com/cockroachdb/apd/v3", false},
		{"elsewhere", "fmt", false},
	} {
		if why := objection(c.dir, c.imported); (why == "") != c.allowed {
			t.Errorf("%s importing %s: objection %q, want allowed = %v", c.dir, c.imported, why, c.allowed)
		}
	}
}

// TestImports reads every Go file, whatever its build tags. A test in an
// outside package (x_test) is exempt, since it may drive x from above.
func TestImports(t *testing.T) {
	err := filepath.WalkDir(".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && slices.Contains([]string{".git", "bin", "dist", "testdata"}, entry.Name()):
			return fs.SkipDir
		case filepath.Ext(name) != ".go":
			return nil
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		for _, spec := range file.Imports {
			imported, _ := strconv.Unquote(spec.Path.Value)
			if strings.HasSuffix(file.Name.Name, "_test") && within(imported, "zerocalc") {
				continue
			}
			if why := objection(path.Dir(filepath.ToSlash(name)), imported); why != "" {
				t.Errorf("%s imports %s: %s", name, imported, why)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}
