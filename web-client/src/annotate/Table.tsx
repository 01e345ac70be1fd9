type Row = (string | number)[];

/** Rows of figures, each headed by its first cell. On a narrow screen it scrolls sideways. */
export function Table(props: { label: string; headings: string[]; rows: Row[]; total?: Row }) {
  const { headings, total } = props;
  const rowOf = ([name, ...figures]: Row, key?: number) => (
    <tr key={key}>
      <th scope="row">{name}</th>
      {headings.slice(1).map((heading, index) => (
        <td key={heading}>{figures[index]}</td>
      ))}
    </tr>
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section className="scroll-x" aria-label={props.label} tabIndex={0}>
      <table className="table annotate-figures">
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{props.rows.map(rowOf)}</tbody>
        {total && <tfoot>{rowOf(total)}</tfoot>}
      </table>
    </section>
  );
}
