// Package reference writes out the records of the built-ins: one as help text,
// and all of them as docs/reference.md.
package reference

import (
	"fmt"
	"strings"

	"zerocalc/interp/builtin"
)

// Find returns the built-ins that a user may mean by a word: the one of that
// name, or else those whose names or help hold it, whatever its case.
func Find(word string) []*builtin.Builtin {
	word = strings.TrimRight(word, "( )")
	if b := builtin.Lookup(word); b != nil {
		return []*builtin.Builtin{b}
	}
	word = strings.ToLower(word)
	var named, described []*builtin.Builtin
	for _, b := range builtin.All() {
		names := strings.ToLower(" " + strings.Join(b.Names(), " ") + " ")
		switch {
		case strings.Contains(names, " "+word+" "):
			return []*builtin.Builtin{b}
		case strings.Contains(names, word):
			named = append(named, b)
		case strings.Contains(strings.ToLower(b.Help), word):
			described = append(described, b)
		}
	}
	return append(named, described...)
}

// Remarks returns sentences on a built-in's other names and on where it works.
// Quote marks up a name.
func Remarks(b *builtin.Builtin, quote func(string) string) string {
	var remarks []string
	list := func(lead string, names []string) {
		quoted := make([]string, len(names))
		for i, name := range names {
			quoted[i] = quote(name)
		}
		if len(names) > 0 {
			remarks = append(remarks, lead+strings.Join(quoted, ", ")+".")
		}
	}
	list("Also named ", b.Synonyms)
	list("Can be typed as ", b.Spellings)
	if b.ScriptOnly {
		remarks = append(remarks, "In scripts only.")
	}
	if b.Extended {
		remarks = append(remarks, "Not on the handheld.")
	}
	return strings.Join(remarks, " ")
}

// example returns the example's input, and then what it shows.
func example(b *builtin.Builtin) []string {
	lines := strings.Split(b.Example.Input, "\n")
	for line := range strings.Lines(b.Example.Result) {
		lines = append(lines, "  → "+strings.TrimSuffix(line, "\n"))
	}
	return lines
}

// Help returns a built-in's signatures, meaning and example, a paragraph a line.
func Help(b *builtin.Builtin) []string {
	meaning := strings.TrimSpace(b.Help + " " + Remarks(b, func(name string) string { return name }))
	return append(append(b.Usage(), "", meaning, "", "Example:"), example(b)...)
}

const preface = `# Functions and commands

Generated from the records in ` + "`interp/builtin`" + ` by ` + "`go test ./interp/reference -update`" + `.
` + "`zcb help NAME`" + ` shows one entry. Arguments in square brackets may be left out. A command starts a
statement, and needs no brackets. Most functions of a number also take a list, and give a list.
`

// Markdown returns the reference page.
func Markdown() string {
	var page strings.Builder
	page.WriteString(preface)
	code := func(text string) string { return "`" + text + "`" }
	for _, b := range builtin.All() {
		fmt.Fprintf(&page, "\n## %s\n\n`%s`\n\n%s\n\n```\n%s\n```\n", code(b.Name), strings.Join(b.Usage(), "` · `"),
			strings.TrimSpace(strings.ReplaceAll(b.Help, "*", `\*`)+" "+Remarks(b, code)), strings.Join(example(b), "\n"))
	}
	return page.String()
}
