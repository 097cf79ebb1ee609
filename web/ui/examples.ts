import type { Settings } from "./settings.js";

/** Table 1 of Gelain, Pini, Rossi, Venable and Walsh. */
export const table1 = `Men
1: 2 1
2: 2 (3 4)
3: (1 2 3 4)
4: (3 2) 1 4

Women
1: 3 1 (2 4)
2: 1 4 2
3: (1 2) (4 3)
4: (3 2 4)
`;

export const studentsAndProjects = `Students
Ana: Robotics (Compilers Vision)
Bo: Robotics
Cy: (Vision Robotics) Compilers
Dee: Vision

Projects
Robotics: (Ana Bo) Cy
Compilers: Ana Cy
Vision: Cy (Ana Dee)
`;

const studentsAndWorkshops = `Students
Ana: Kiln Loom
Bo: Kiln (Forge Loom)
Cy: Kiln
Dee: (Kiln Forge) Garden
Eli: Loom Kiln
Fay: Forge Kiln Garden
Gus: Forge Loom
Hal: Kiln Forge
Ida: Loom Forge Garden
Jo: Forge (Kiln Loom)
Kit: Kiln Loom
Lee: Loom Garden

Workshops
Kiln: 3: (Ana Bo Dee Hal) Kit (Eli Fay Jo) Cy
Loom: 3: (Gus Kit) (Ana Bo Eli Ida) (Jo Lee)
Forge: 2: (Dee Fay Gus Jo) Hal (Bo Ida)
Garden: 5: Lee (Dee Fay Ida)
`;

export interface Preset {
  name: string;
  settings: Partial<Settings>;
}

function random(name: string, n: number, p1: number, p2: number): Preset {
  return { name, settings: { instance: "", n, p1, p2, capacity: 1, "list-length": undefined } };
}

export const presets: readonly Preset[] = [
  random("Few ties: LTI struggles", 100, 0.3, 0.2),
  random("Many ties: LTI does well", 100, 0.3, 0.9),
  random("Short lists: LTI keeps up", 100, 0.8, 0.6),
  random("All tied: restarts galore", 100, 0.8, 1),
  random("Small enough to read", 8, 0.3, 0.2),
  random("A thousand a side", 1000, 0.3, 0.2),
  { name: "The paper’s Table 1", settings: { instance: "table1" } },
  { name: "Students and places", settings: { instance: studentsAndWorkshops } },
];
