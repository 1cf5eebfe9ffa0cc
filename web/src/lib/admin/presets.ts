import type { PresetName } from "@dugout/shared/league/rules";

export const PRESET_OPTIONS: { value: PresetName; label: string; hint: string }[] = [
  { value: "standard", label: "Standard", hint: "Automatic or manual games, with no injuries." },
  {
    value: "sba",
    label: "SBA",
    hint: "Manual games from card pictures, with injuries. The defence confirms X-checks.",
  },
  { value: "pd", label: "Paper Dynasty", hint: "Digital cards from legal cardsets. The defence confirms X-checks." },
];
