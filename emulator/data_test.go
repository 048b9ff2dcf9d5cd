package emulator

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func dataFile(t *testing.T, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func wantExport(t *testing.T, c *Calculator, want string, names ...string) {
	t.Helper()
	if data, err := c.Export(names...); err != nil || string(data) != want {
		t.Errorf("export of %v: %q, %v; want %q", names, data, err, want)
	}
}

func TestColumnsPastTheSixthTakeFreeNames(t *testing.T) {
	c := start(t, Options{})
	if _, err := c.Enter("{0}→ʟAGE"); err != nil {
		t.Fatal(err)
	}
	if _, err := c.Import(dataFile(t, "a.CSV", "a,b,c,d,e,f,age,mass,mass,x 2\n1,2,3,4,5,6,7,8,9,10\n")); err != nil {
		t.Fatal(err)
	}
	wantExport(t, c, "L6,_AGE,_COLG,_MASS,_COLI,_COLJ\n6,0,7,8,9,10\n", "L6", "AGE", "ʟCOLG", "_MASS", "COLI", "COLJ")
	if strings.Contains(screenText(c), "DATA LOADED") {
		t.Error("Import left the home screen")
	}
}

func TestImportTellsAndCanBeUndone(t *testing.T) {
	c := start(t, Options{})
	c.Paste("1,5\t2\n")
	c.Load(dataFile(t, "a.tsv", "x\n7\n"))
	c.Settle()
	if text := screenText(c); !strings.Contains(text, `L₁: column 1 "x"`) || !strings.Contains(text, "Undo") {
		t.Errorf("the screen says %s", text)
	}
	wantExport(t, c, "L1,L2\n7,2\n", c.Exportable()...)
	if err := c.wait(func() error { c.engine.shell.Undo(); return nil }); err != nil {
		t.Fatal(err)
	}
	wantExport(t, c, "L1\n1.5\n", "L1")
}

func TestARefusedFileChangesNothing(t *testing.T) {
	c := start(t, Options{})
	for name, want := range map[string]string{"a.csv": "row 3, column 2", "a.xlsx": "save it as CSV"} {
		c.Load(dataFile(t, name, "x,y\n1,2\n3,oops\n"))
		c.Settle()
		if text := screenText(c); !strings.Contains(text, want) || c.Exportable() != nil {
			t.Errorf("%s filled %v, and the screen says %s", name, c.Exportable(), text)
		}
	}
}

func TestExportOfAMatrix(t *testing.T) {
	c := start(t, Options{})
	if _, err := c.Enter("[[1,2][3,1/3]]→[A]"); err != nil {
		t.Fatal(err)
	}
	wantExport(t, c, "1,2\n3,0."+strings.Repeat("3", 40)+"\n", "[A]")
	if names := c.Exportable(); !slices.Equal(names, []string{"[A]"}) {
		t.Errorf("exportable: %v", names)
	}
	for _, names := range [][]string{{"[A]", "L1"}, {"[B]"}, {"NONE"}, {"Str1"}, {""}, {}} {
		if data, err := c.Export(names...); err == nil {
			t.Errorf("export of %v gave %q", names, data)
		}
	}
}
