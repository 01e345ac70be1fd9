/** The end of both shells' top bar: who is signed in, and the way in or out. */
export function AccountButton() {
  return null;
}
