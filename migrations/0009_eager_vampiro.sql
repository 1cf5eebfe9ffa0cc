CREATE TABLE `game_rosters` (
	`game_id` text NOT NULL,
	`player_id` text NOT NULL,
	`source_id` text NOT NULL,
	`side` text NOT NULL,
	`name` text NOT NULL,
	`unavailable` text,
	PRIMARY KEY(`game_id`, `player_id`)
);
--> statement-breakpoint
CREATE TABLE `lineups` (
	`game_id` text NOT NULL,
	`side` text NOT NULL,
	`number` integer NOT NULL,
	`player_id` text NOT NULL,
	`position` text NOT NULL,
	`batting_order` integer,
	`is_starter` integer NOT NULL,
	`is_active` integer NOT NULL,
	`is_fatigued` integer NOT NULL,
	`replacing_id` text,
	`entered_inning` integer NOT NULL,
	`after_play` integer NOT NULL,
	PRIMARY KEY(`game_id`, `side`, `number`)
);
--> statement-breakpoint
CREATE TABLE `rolls` (
	`game_id` text NOT NULL,
	`n` integer NOT NULL,
	`kind` text NOT NULL,
	`dice` text NOT NULL,
	`side` text NOT NULL,
	`team_id` text NOT NULL,
	`player_id` text NOT NULL,
	`play_number` integer NOT NULL,
	`inning` integer NOT NULL,
	`half` text NOT NULL,
	`outs` integer NOT NULL,
	`bases` integer NOT NULL,
	`void` integer NOT NULL,
	PRIMARY KEY(`game_id`, `n`)
);
