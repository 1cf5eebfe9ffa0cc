CREATE TABLE `game_rosters` (
	`game_id` text NOT NULL,
	`player` text NOT NULL,
	`player_id` text NOT NULL,
	`side` text NOT NULL,
	`name` text NOT NULL,
	`unavailable` text,
	PRIMARY KEY(`game_id`, `player`)
);
--> statement-breakpoint
CREATE TABLE `games` (
	`id` text PRIMARY KEY NOT NULL,
	`league_id` text NOT NULL,
	`scheduled_game_id` text,
	`game_mode` text NOT NULL,
	`visibility` text NOT NULL,
	`resolution` text NOT NULL,
	`clock_minutes` integer,
	`away_team_id` text NOT NULL,
	`away_code` text NOT NULL,
	`away_name` text NOT NULL,
	`away_color` text NOT NULL,
	`away_user_id` text,
	`away_manager` text,
	`home_team_id` text NOT NULL,
	`home_code` text NOT NULL,
	`home_name` text NOT NULL,
	`home_color` text NOT NULL,
	`home_user_id` text,
	`home_manager` text,
	`status` text NOT NULL,
	`reason` text,
	`winner` text,
	`confirmed` integer NOT NULL,
	`created_at` integer NOT NULL,
	`started_at` integer,
	`ended_at` integer,
	`away_score` integer NOT NULL,
	`home_score` integer NOT NULL,
	`inning` integer NOT NULL,
	`half` text NOT NULL,
	`outs` integer NOT NULL,
	`bases` integer NOT NULL,
	`plays` integer NOT NULL,
	`away_to_act` integer NOT NULL,
	`home_to_act` integer NOT NULL,
	`deadline` integer,
	`updated_at` integer NOT NULL,
	`seq` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `games_newest` ON `games` (`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `games_by_status` ON `games` (`status`,`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `games_by_league` ON `games` (`league_id`,`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `games_by_league_status` ON `games` (`league_id`,`status`,`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `games_by_away_user` ON `games` (`away_user_id`);--> statement-breakpoint
CREATE INDEX `games_by_home_user` ON `games` (`home_user_id`);--> statement-breakpoint
CREATE TABLE `lineups` (
	`game_id` text NOT NULL,
	`number` integer NOT NULL,
	`side` text NOT NULL,
	`player` text NOT NULL,
	`position` text NOT NULL,
	`batting_order` integer,
	`is_starter` integer NOT NULL,
	`is_active` integer NOT NULL,
	`is_tired` integer NOT NULL,
	`replaced` text,
	`entered_inning` integer NOT NULL,
	`after_play` integer NOT NULL,
	PRIMARY KEY(`game_id`, `number`)
);
--> statement-breakpoint
CREATE TABLE `overrides` (
	`game_id` text NOT NULL,
	`event` integer NOT NULL,
	`league_id` text NOT NULL,
	`play_number` integer NOT NULL,
	`inning` integer NOT NULL,
	`half` text NOT NULL,
	`position` text,
	`side` text NOT NULL,
	`user_id` text,
	`manager` text,
	`replaced` text NOT NULL,
	`chosen` text NOT NULL,
	`void` integer NOT NULL,
	`created_at` integer NOT NULL,
	PRIMARY KEY(`game_id`, `event`)
);
--> statement-breakpoint
CREATE INDEX `overrides_newest` ON `overrides` (`created_at`);--> statement-breakpoint
CREATE TABLE `rolls` (
	`game_id` text NOT NULL,
	`n` integer NOT NULL,
	`kind` text NOT NULL,
	`dice` text NOT NULL,
	`side` text NOT NULL,
	`team_id` text NOT NULL,
	`player` text,
	`play_number` integer NOT NULL,
	`inning` integer NOT NULL,
	`half` text NOT NULL,
	`outs` integer NOT NULL,
	`bases` integer NOT NULL,
	`void` integer NOT NULL,
	PRIMARY KEY(`game_id`, `n`)
);
