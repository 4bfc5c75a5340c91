package types

import "context"

// A Structure is what a type is made of, one level deep. A field that does not apply is empty.
type Structure struct {
	Name          string  // of the alias, class, interface or enum
	Members       []*Type // of a union, an intersection or an enum
	Elements      []*Type // one for an array, or those of a tuple
	TypeArguments []*Type // of the generic type that Name names
	BaseTypes     []*Type // what a class or an interface extends
	Constraint    *Type   // of a type parameter

	// An array and a primitive have no properties here. A union of objects has those that all members share.
	Properties []Property
	Indexes    []Index
	Calls      []Signature
	Constructs []Signature

	// Origin is the class, interface or enum that the type is an instance of, even if it goes by an alias.
	Origin      *Symbol
	Readonly    bool         // of an array or a tuple
	Tuple       []Element    // the Elements of a tuple, with more about each
	EnumMembers []EnumMember // in the order of the source
	Template    *Template    // of a template literal type, whose Kind is "other"
}

// An Element is one of a tuple's.
type Element struct {
	Name           string // its label, or ""
	Type           *Type  // of each item for ...string[], and T itself for a generic ...T
	Optional, Rest bool
}

// An EnumMember is one of an enum's. Its name and its doc comment are those of its Symbol.
type EnumMember struct {
	*Symbol
	Value *Constant // nil if it is computed when the code runs
}

// A Template is the parts of a type such as `id-${number}`. There is a text before, between and after the types.
type Template struct {
	Texts []string
	Types []*Type
}

// A Property is a property or a method.
type Property struct {
	Name               string
	Type               *Type
	Optional, Readonly bool
	Documentation      string
	Visibility         string  // "public", "protected" or "private"
	SymbolKeyed        bool    // its key is no string, as with [Symbol.iterator]
	Symbol             *Symbol // has the tags of its doc comment, and leads to its declarations
	// Retyped says that a mapped type has kept the key and replaced the type, as { [K in keyof T]: string } does.
	// The declarations and the doc comment are still those of the original.
	Retyped bool
}

// An Index is an index signature.
type Index struct {
	Key, Type *Type
	Readonly  bool
}

// A Signature is one way to call a function or a constructor.
type Signature struct {
	TypeParameters []*Type
	Parameters     []Parameter
	ReturnType     *Type
	Documentation  string
	Tags           []Tag
}

// A Parameter is one of a signature's. One that is destructured has its pattern as its name.
type Parameter struct {
	Name           string
	Type           *Type
	Optional, Rest bool
}

// Structure returns what the type is made of.
func (t *Type) Structure(ctx context.Context) (*Structure, error) {
	return askAbout(ctx, t, func(ctx context.Context, p *Program) (*Structure, error) {
		var sent sentStructure
		if err := p.call(ctx, "structure", t.number, &sent); err != nil {
			return nil, err
		}
		return p.receiveStructure(sent), nil
	})
}

// These are the structs above as V8 sends them: with numbers in place of types.
type (
	sentStructure struct {
		Name          string
		Members       []typeNumber
		Elements      []typeNumber
		TypeArguments []typeNumber
		BaseTypes     []typeNumber
		Constraint    typeNumber
		Properties    []sentProperty
		Indexes       []sentIndex
		Calls         []sentSignature
		Constructs    []sentSignature
		Origin        symbolNumber
		Readonly      bool
		Tuple         []sentElement
		EnumMembers   []sentEnumMember
		Template      *sentTemplate
	}
	sentElement struct {
		Element
		Type typeNumber // hides the embedded one when decoding
	}
	sentEnumMember struct {
		Symbol symbolNumber
		Value  *sentConstant
	}
	sentTemplate struct {
		Texts []string
		Types []typeNumber
	}
	sentProperty struct {
		Property
		Type   typeNumber
		Symbol symbolNumber
	}
	sentIndex struct {
		Key, Type typeNumber
		Readonly  bool
	}
	sentSignature struct {
		TypeParameters []typeNumber
		Parameters     []sentParameter
		ReturnType     typeNumber
		Documentation  string
		Tags           []Tag
	}
	sentParameter struct {
		Parameter
		Type typeNumber
	}
)

func (p *Program) receiveStructure(sent sentStructure) *Structure {
	return &Structure{
		Name:          sent.Name,
		Members:       p.typesFor(sent.Members),
		Elements:      p.typesFor(sent.Elements),
		TypeArguments: p.typesFor(sent.TypeArguments),
		BaseTypes:     p.typesFor(sent.BaseTypes),
		Constraint:    p.typeFor(sent.Constraint),
		Properties:    receiveEach(sent.Properties, p.receiveProperty),
		Indexes:       receiveEach(sent.Indexes, p.receiveIndex),
		Calls:         receiveEach(sent.Calls, p.receiveSignature),
		Constructs:    receiveEach(sent.Constructs, p.receiveSignature),
		Origin:        p.symbolFor(sent.Origin),
		Readonly:      sent.Readonly,
		Tuple:         receiveEach(sent.Tuple, p.receiveElement),
		EnumMembers:   receiveEach(sent.EnumMembers, p.receiveEnumMember),
		Template:      p.receiveTemplate(sent.Template),
	}
}

func (p *Program) receiveElement(sent sentElement) Element {
	element := sent.Element
	element.Type = p.typeFor(sent.Type)
	return element
}

func (p *Program) receiveEnumMember(sent sentEnumMember) EnumMember {
	return EnumMember{Symbol: p.symbolFor(sent.Symbol), Value: sent.Value.receive()}
}

func (p *Program) receiveTemplate(sent *sentTemplate) *Template {
	if sent == nil {
		return nil
	}
	return &Template{Texts: sent.Texts, Types: p.typesFor(sent.Types)}
}

func (p *Program) receiveProperty(sent sentProperty) Property {
	property := sent.Property
	property.Type = p.typeFor(sent.Type)
	property.Symbol = p.symbolFor(sent.Symbol)
	return property
}

func (p *Program) receiveIndex(sent sentIndex) Index {
	return Index{Key: p.typeFor(sent.Key), Type: p.typeFor(sent.Type), Readonly: sent.Readonly}
}

func (p *Program) receiveSignature(sent sentSignature) Signature {
	return Signature{
		TypeParameters: p.typesFor(sent.TypeParameters),
		Parameters:     receiveEach(sent.Parameters, p.receiveParameter),
		ReturnType:     p.typeFor(sent.ReturnType),
		Documentation:  sent.Documentation,
		Tags:           append([]Tag(nil), sent.Tags...),
	}
}

func (p *Program) receiveParameter(sent sentParameter) Parameter {
	parameter := sent.Parameter
	parameter.Type = p.typeFor(sent.Type)
	return parameter
}

// receiveEach converts a list, and gives nil for an empty one.
func receiveEach[Sent, Received any](list []Sent, receive func(Sent) Received) []Received {
	var received []Received
	for _, sent := range list {
		received = append(received, receive(sent))
	}
	return received
}
