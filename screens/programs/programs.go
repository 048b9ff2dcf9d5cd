// Package programs is where scripts are run, written and managed.
//
// [Menu] is the PRGM key and [Manager] the files key (menu.go, manager.go);
// both ask for names with name.go. The editor (editor.go) keeps its text in a
// buffer (buffer.go), indents it (indent.go), colours it (draw.go) and stores it
// (file.go). Its own PRGM menu is in words.go, and spelling.go fits the keypad's
// text to a script. [Run] starts a script, and [OfferEditor] leads from its error
// back to the editor (run.go).
package programs
