package jsontext

// A Type is the type of a JSON value.
type Type uint8

// The types of JSON values.
const (
	Null Type = iota
	Bool
	Number
	String
	Array
	Object
)

var typeNames = [...]string{
	Null:   "null",
	Bool:   "true or false",
	Number: "a number",
	String: "a string",
	Array:  "an array",
	Object: "an object",
}

// String returns the words for a type in a message.
func (t Type) String() string { return typeNames[t] }

// A Value is a parsed JSON value.
type Value struct {
	Type   Type
	Key    string  // its name, in an object
	Text   string  // the value of a string; the JSON of anything else
	Items  []Value // the members of an array or an object
	Offset int     // where an array or an object starts in the JSON
	Built  any     // what the caller made of an object
}

// Member returns an object's member of that name, or nil.
func (v *Value) Member(key string) *Value {
	for i := range v.Items {
		if v.Items[i].Key == key {
			return &v.Items[i]
		}
	}
	return nil
}
