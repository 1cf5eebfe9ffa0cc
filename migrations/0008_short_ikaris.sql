DROP TABLE `game_rosters`;--> statement-breakpoint
DROP TABLE `lineups`;--> statement-breakpoint
DROP TABLE `rolls`;