package natural

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"zerocalc/interp"
	"zerocalc/interp/builtin"
	"zerocalc/screens/lcd"
	"zerocalc/screens/widget"
)

var pieces = strings.Fields(`1 2 3.5 X e ᴇ π + - ⁻ * / ^ ^ ⁄ ⁄ ‿ ² ⁻¹ ! ( ( ) ) ) , { } [ ] [[ ]] ][ " → sin( sqrt( √( ³√( ⁿ√(
	abs( 𝑒^( logBASE( nDeriv( fnInt( Σ( nPr( nCr( [[,][,]] □`)

func pick(r *rand.Rand, from []string) string { return from[r.IntN(len(from))] }

func TestAnyTextComesBackUnchanged(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		text := randomExpression(r, 2, forms)
		for range r.IntN(6) {
			text = pick(r, []string{text + pick(r, pieces), pick(r, pieces) + text})
		}
		var set, typed, pasted Editor
		set.SetText(text)
		typeText(&typed, text)
		press(&pasted, "7 left")
		pasted.Handle(widget.Paste(text))
		if set.Text() != text || typed.Text() != text || pasted.Text() != text+"7" {
			t.Fatalf("%s is set as %s, typed as %s and pasted before 7 as %s", text, set.Text(), typed.Text(), pasted.Text())
		}
	}
}

// forms are Classic expressions, with # for a smaller one.
var forms = strings.Fields(`#+# #-# #*# #/# #⁄# #⁄# (#)⁄(#) #^2 #^-1 #^(#) ⁻# (#) 2(#) #² √(abs(#)) ³√(#) nCr(4,2) Σ(#,K,1,2)`)

func randomExpression(r *rand.Rand, depth int, forms []string) string {
	if depth == 0 {
		return pick(r, []string{"2", "3", "1.5", "X", "π", "1ᴇ1", "1‿1⁄2"})
	}
	text := pick(r, forms)
	for strings.Contains(text, "#") {
		text = strings.Replace(text, "#", randomExpression(r, r.IntN(depth), forms), 1)
	}
	return text
}

// asSeen writes a row as a reader takes its picture: each template is a whole, and so is each slot.
func asSeen(r row) string {
	var parts []string
	for _, it := range r {
		var slots []string
		for _, s := range it.slots {
			slots = append(slots, "("+asSeen(s.row)+")")
		}
		switch it.kind {
		case symbol:
			parts = append(parts, it.text)
		case power:
			parts = append(parts, "^"+slots[0])
		case fraction:
			parts = append(parts, "("+slots[0]+"/"+slots[1]+")")
		case mixed:
			parts = append(parts, "("+slots[0]+"+"+slots[1]+"/"+slots[2]+")")
		default:
			parts = append(parts, it.text+strings.ReplaceAll(strings.Join(slots, ","), "(K)", "K")+")")
		}
	}
	return strings.Join(parts, "")
}

// valueOf returns an expression's value to ten digits, or "" if it has none.
func valueOf(in *interp.Interp, text string) string {
	x, err := in.EvalReal(text)
	if err != nil {
		return ""
	}
	return in.Mem.Modes.Decimal(x)
}

func newInterp(t *testing.T) *interp.Interp {
	t.Helper()
	in := interp.New(builtin.Host{})
	if _, err := in.Enter("1.25→X"); err != nil {
		t.Fatal(err)
	}
	return in
}

func TestAPictureHasTheValueOfItsText(t *testing.T) {
	r, in, typesetCount := rand.New(rand.NewPCG(3, 4)), newInterp(t), 0
	for range 3000 {
		text := randomExpression(r, 3, forms)
		picture, want := read(text), valueOf(in, text)
		if want == "" || picture.depth() == 0 {
			continue
		}
		typesetCount++
		if got := valueOf(in, asSeen(picture)); got != want {
			t.Errorf("%s is %s, but looks like %s, which is %s", text, want, asSeen(picture), got)
		}
	}
	if typesetCount < 1500 {
		t.Errorf("only %d expressions were typeset", typesetCount)
	}
}

func TestTheTextHasTheValueOfWhatWasKeyedIn(t *testing.T) {
	keys := []string{"# + #", "# - #", "# * #", "# / #", "⁻ #", "( # )", "# ²", "# ^ # right", "# n/d # right", "( n/d # right # right )", "abs( # )", "2 abs( # )"}
	r, in := rand.New(rand.NewPCG(5, 6)), newInterp(t)
	spaced := strings.NewReplacer("1.5", "1 . 5", "1ᴇ1", "1 ᴇ 1", "1‿1⁄2", "1 ‿ 1 down 2 right")
	for range 2000 {
		var e Editor
		press(&e, spaced.Replace(randomExpression(r, 3, keys)))
		if got, want := valueOf(in, e.Text()), valueOf(in, asSeen(e.root)); got != want {
			t.Errorf("%s is %s, but looks like %s, which is %s", e.Text(), got, asSeen(e.root), want)
		}
	}
}

func TestRandomEditingKeepsTheEditorWhole(t *testing.T) {
	r, c := rand.New(rand.NewPCG(7, 8)), lcd.New(lcd.Light)
	words := slices.Concat(pieces, slices.Repeat(slices.Sorted(maps.Keys(commands)), 3))
	for range 60 {
		var e Editor
		for range 80 {
			switch r.IntN(20) {
			case 0:
				e.SetCursor(r.IntN(40))
			case 1:
				e.Handle(widget.Paste(randomExpression(r, 2, forms)))
			case 2:
				typeText(&e, pick(r, pieces))
			default:
				press(&e, pick(r, words))
			}
			e.Draw(c, lcd.Box(0, 0, 100, e.Height(100)), true)
			if !strings.HasPrefix(e.Text(), e.BeforeCursor()) || e.root.depth() > maxDepth {
				t.Fatalf("%s, %d deep, has the cursor after %s", e.Text(), e.root.depth(), e.BeforeCursor())
			}
		}
	}
}
