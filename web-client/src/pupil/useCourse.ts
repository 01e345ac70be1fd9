import { useEffect, useState } from "react";
import type { Resource } from "../api/hooks";
import { useKeptResource } from "../outbox/kept";
import { flushOutbox, unsent } from "../outbox/outbox";
import type { Course } from "./course";

/** The longest that stars are held back for an answer that is still on its way. */
const SETTLE_MS = 1500;

/** The course with this child's stars, counting work that has only just been sent. */
export function useCourse(): Resource<Course> {
  const [settled, setSettled] = useState(false);
  const course = useKeptResource<Course>(settled ? "/api/course" : null);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(true), SETTLE_MS);
    flushOutbox().then(() => setSettled(true));
    return () => clearTimeout(timer);
  }, []);
  const { reload } = course;
  useEffect(() => {
    let before = unsent.get();
    return unsent.subscribe(() => {
      if (unsent.get() < before) reload();
      before = unsent.get();
    });
  }, [reload]);
  return course;
}
