CREATE TABLE `injuries` (
	`league_id` text NOT NULL,
	`id` text NOT NULL,
	`service_id` text,
	`player_id` text NOT NULL,
	`season` integer NOT NULL,
	`total_games` integer NOT NULL,
	`start_week` integer NOT NULL,
	`start_game` integer NOT NULL,
	`end_week` integer NOT NULL,
	`end_game` integer NOT NULL,
	`is_active` integer NOT NULL,
	`unsent` integer DEFAULT false NOT NULL,
	`game_id` text,
	PRIMARY KEY(`league_id`, `id`)
);
--> statement-breakpoint
CREATE INDEX `injuries_by_player` ON `injuries` (`league_id`,`player_id`);--> statement-breakpoint
CREATE UNIQUE INDEX `one_active_injury` ON `injuries` (`league_id`,`season`,`player_id`) WHERE is_active = 1;--> statement-breakpoint
CREATE TABLE `injury_offers` (
	`league_id` text NOT NULL,
	`game_id` text NOT NULL,
	`player_id` text NOT NULL,
	`team_id` text NOT NULL,
	`games` integer NOT NULL,
	`week` integer,
	`game_num` integer,
	`settled` integer DEFAULT false NOT NULL,
	PRIMARY KEY(`league_id`, `game_id`, `player_id`)
);
--> statement-breakpoint
CREATE TABLE `outings` (
	`league_id` text NOT NULL,
	`season` integer NOT NULL,
	`team_id` text NOT NULL,
	`day` integer NOT NULL,
	`game_id` text NOT NULL,
	`pitchers` text NOT NULL,
	PRIMARY KEY(`league_id`, `season`, `team_id`, `day`, `game_id`)
);
--> statement-breakpoint
CREATE TABLE `schedule` (
	`league_id` text NOT NULL,
	`id` text NOT NULL,
	`season` integer NOT NULL,
	`week` integer NOT NULL,
	`game_num` integer,
	`season_type` text DEFAULT 'regular' NOT NULL,
	`away_team_id` text NOT NULL,
	`home_team_id` text NOT NULL,
	`away_score` integer,
	`home_score` integer,
	`game_id` text,
	PRIMARY KEY(`league_id`, `id`)
);
--> statement-breakpoint
CREATE INDEX `schedule_by_week` ON `schedule` (`league_id`,`season`,`week`);--> statement-breakpoint
CREATE TABLE `transactions` (
	`league_id` text NOT NULL,
	`move_id` text NOT NULL,
	`player_id` text NOT NULL,
	`season` integer NOT NULL,
	`week` integer NOT NULL,
	`player_name` text,
	`from_team_id` text,
	`from_name` text,
	`to_team_id` text,
	`to_name` text,
	`cancelled` integer DEFAULT false NOT NULL,
	`frozen` integer DEFAULT false NOT NULL,
	PRIMARY KEY(`league_id`, `move_id`, `player_id`)
);
--> statement-breakpoint
CREATE INDEX `transactions_by_week` ON `transactions` (`league_id`,`season`,`week`);--> statement-breakpoint
CREATE TABLE `league_services` (
	`league_id` text PRIMARY KEY NOT NULL,
	`kind` text NOT NULL,
	`url` text NOT NULL,
	`token` text NOT NULL,
	`site` text NOT NULL,
	`sync_every_hours` integer,
	`last_started_at` integer
);
--> statement-breakpoint
CREATE TABLE `league_webhooks` (
	`league_id` text PRIMARY KEY NOT NULL,
	`url` text NOT NULL,
	`site` text NOT NULL,
	`gone` integer DEFAULT false NOT NULL,
	`wait_until` integer
);
--> statement-breakpoint
CREATE TABLE `results` (
	`game_id` text PRIMARY KEY NOT NULL,
	`league_id` text NOT NULL,
	`state` text NOT NULL,
	`message` text,
	`claim` text,
	`fingerprint` text,
	`in_the_way` text,
	`may_replace` integer DEFAULT false NOT NULL,
	`post_state` text NOT NULL,
	`post_message` text,
	`posted` text,
	`updated_at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `service_clubs` (
	`league_id` text NOT NULL,
	`team_id` text NOT NULL,
	`managers` text NOT NULL,
	PRIMARY KEY(`league_id`, `team_id`)
);
--> statement-breakpoint
CREATE TABLE `sync_runs` (
	`id` integer PRIMARY KEY NOT NULL,
	`league_id` text NOT NULL,
	`started_by` text,
	`state` text NOT NULL,
	`step` text NOT NULL,
	`counts` text NOT NULL,
	`problems` text NOT NULL,
	`started_at` integer NOT NULL,
	`ended_at` integer,
	`retry_at` integer
);
--> statement-breakpoint
CREATE INDEX `sync_runs_by_league` ON `sync_runs` (`league_id`);