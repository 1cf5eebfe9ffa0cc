import type { Team } from "../league-file.ts";

/** How a club's players differ from the league's, in standard deviations. */
export type Character = Partial<
  Record<"contact" | "power" | "eye" | "speed" | "glove" | "starters" | "bullpen" | "grounders", number>
>;

export interface Club extends Pick<Team, "id" | "code" | "name" | "color" | "division" | "description" | "park"> {
  character: Character;
  /** The share of its players who are left-handed. */
  lefties: number;
}

const park = (name: string, leftHomer: number, rightHomer: number, leftSingle: number, rightSingle: number) => ({
  name,
  homerun: { L: leftHomer, R: rightHomer },
  single: { L: leftSingle, R: rightSingle },
});

export const CLUBS: readonly Club[] = [
  {
    id: "anvils",
    code: "IRN",
    name: "Ironvale Anvils",
    color: "#b3401f",
    division: "East",
    description: "Sluggers in a bandbox. They strike out a lot and never feel out of a game.",
    park: park("The Foundry", 17, 17, 8, 8),
    character: { power: 1.4, contact: -0.5, speed: -0.8, glove: -0.3, starters: -0.2 },
    lefties: 0.3,
  },
  {
    id: "keepers",
    code: "GUL",
    name: "Gull Point Keepers",
    color: "#14467a",
    division: "East",
    description: "The best rotation in the league, in a park where fly balls die in the fog.",
    park: park("Lighthouse Field", 3, 4, 9, 9),
    character: { starters: 1.2, power: -0.5, contact: -0.2, eye: -0.2 },
    lefties: 0.3,
  },
  {
    id: "owls",
    code: "QUI",
    name: "Quillford Owls",
    color: "#5b3a8c",
    division: "East",
    description: "Patient veterans who take their walks and wait for your starter to tire.",
    park: park("College Green", 10, 10, 10, 10),
    character: { eye: 1.5, speed: -0.6, bullpen: -0.3, glove: -0.2 },
    lefties: 0.3,
  },
  {
    id: "otters",
    code: "TWL",
    name: "Twin Locks Otters",
    color: "#0d7a78",
    division: "East",
    description: "Sinkerballers in front of an infield that lets nothing through.",
    park: park("Towpath Park", 8, 8, 6, 6),
    character: { glove: 1.5, grounders: 1.5, power: -0.3, contact: -0.1 },
    lefties: 0.25,
  },
  {
    id: "jackrabbits",
    code: "DRY",
    name: "Dry Fork Jackrabbits",
    color: "#c98a12",
    division: "West",
    description: "Everybody runs. They bunt, steal and take the extra base on hard, fast ground.",
    park: park("Mesa Grounds", 5, 5, 16, 16),
    character: { speed: 1.7, power: -0.9, contact: 0.5, glove: 0.4 },
    lefties: 0.35,
  },
  {
    id: "pickers",
    code: "ORC",
    name: "Orchard Hill Pickers",
    color: "#2f7a2c",
    division: "West",
    description: "Line drives from the top of the order to the bottom, and pitchers who need them.",
    park: park("Cider Mill Yard", 9, 11, 14, 14),
    character: { contact: 1.3, eye: -0.3, starters: -0.4, bullpen: -0.2 },
    lefties: 0.3,
  },
  {
    id: "smokejumpers",
    code: "CDR",
    name: "Cinder Pass Smokejumpers",
    color: "#33393f",
    division: "West",
    description: "Get them early: a lead after six innings is safe with this bullpen.",
    park: park("Lookout Stadium", 12, 12, 10, 10),
    character: { bullpen: 1.6, starters: -0.4 },
    lefties: 0.25,
  },
  {
    id: "fiddlers",
    code: "BAY",
    name: "Bayou Landing Fiddlers",
    color: "#a81d55",
    division: "West",
    description: "Left-handers all over, and a short porch in right field built for them.",
    park: park("The Levee", 18, 5, 11, 8),
    character: { power: 0.3, contact: 0.1 },
    lefties: 0.65,
  },
];
