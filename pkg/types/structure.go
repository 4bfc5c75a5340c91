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
}

// A Property is a property or a method.
type Property struct {
	Name               string
	Type               *Type
	Optional, Readonly bool
	Documentation      string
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
}

// A Parameter is one of a signature's. One that is destructured has its pattern as its name.
type Parameter struct {
	Name           string
	Type           *Type
	Optional, Rest bool
}

// Structure returns what the type is made of.
func (t *Type) Structure(ctx context.Context) (*Structure, error) {
	if t == nil || t.program == nil {
		return nil, ErrStale
	}
	p := t.program
	return exclusively(ctx, p, func(ctx context.Context) (*Structure, error) {
		if !p.owns(t) {
			return nil, ErrStale
		}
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
	}
	sentProperty struct {
		Property
		Type typeNumber // hides the embedded one when decoding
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
	}
	sentParameter struct {
		Parameter
		Type typeNumber // likewise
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
	}
}

func (p *Program) receiveProperty(sent sentProperty) Property {
	property := sent.Property
	property.Type = p.typeFor(sent.Type)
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
