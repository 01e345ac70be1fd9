export { Button, ButtonLink, IconButton } from "./Button";
export { ConfirmDialog, Dialog } from "./Dialog";
export { Choice, SelectField, TextArea, TextField, Toggle } from "./fields";
export { Mascot } from "./Mascot";
export { Stars } from "./Stars";
export { Badge, Empty, Loaded, Loading, Meter, Notice } from "./status";
export { Toasts, toast } from "./Toasts";
