export interface SchoolClass {
  id: string;
  name: string;
  code: string;
  grade: number;
  americanNames: boolean;
  markingStyle: string;
  idleMinutes: number;
  archived: boolean;
  sample: boolean;
}

export interface ClassSummary
  extends Pick<SchoolClass, "id" | "name" | "code" | "grade" | "sample"> {
  pupils: number;
  teachers: string;
}

export interface Named {
  id: string;
  name: string;
}

export interface Teacher extends Named {
  hasStyle: boolean;
}

export interface Pupil extends Named {
  classId: string;
  pictures: string;
  markingStyle?: string;
  staveScale: number;
  leftHanded: boolean;
  started: boolean;
}

export interface ClassDetail {
  details: SchoolClass;
  teachers: Teacher[];
  pupils: Pick<Pupil, "id" | "name" | "started">[];
}

/** What each tab of a class's page is given. */
export interface ClassProps {
  room: ClassDetail;
  reload: () => void;
}

/** How far one pupil has got with a piece of set work. */
export interface Standing extends Named {
  tries: number;
  solved: number;
  steps: number;
  stars?: number;
  done: boolean;
  late: boolean;
  attemptId?: string;
}

export interface Assignment {
  id: string;
  classId: string;
  title: string;
  note?: string;
  lesson?: string;
  exercise?: string;
  due?: string;
  pupils: Standing[];
}
