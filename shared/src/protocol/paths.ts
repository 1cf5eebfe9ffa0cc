/** The parameters in routes' paths. `id` belongs to the path's first resource. */
import { z } from "zod";
import { id } from "../cards/card.ts";

export const IdPath = z.object({ id });
export const TeamPath = IdPath.extend({ team_id: id });
export const PlayerPath = IdPath.extend({ player_id: id });
export const FixturePath = IdPath.extend({ fixture_id: id });
