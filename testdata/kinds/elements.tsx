const page = (
  <>
    <Shelf.Row<string> wide id="a &amp; b" size={2} svg:fill='red' slot=<b /> {...rest} data-x={/* none */}>
      text {value} {...items} {}
      <svg:path></svg:path>
      <this.Part />
      <this />
    </Shelf.Row>
  </>
);
