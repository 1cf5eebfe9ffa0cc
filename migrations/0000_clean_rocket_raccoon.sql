CREATE TABLE `cards` (
	`league_id` text NOT NULL,
	`player_id` text NOT NULL,
	`ratings` text NOT NULL,
	PRIMARY KEY(`league_id`, `player_id`)
);
--> statement-breakpoint
CREATE TABLE `leagues` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`color` text,
	`second_color` text,
	`credit` text,
	`season` integer,
	`week` integer,
	`rules` text NOT NULL,
	`charts` text,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `players` (
	`league_id` text NOT NULL,
	`id` text NOT NULL,
	`name` text NOT NULL,
	`positions` text,
	`image` text,
	`image2` text,
	`headshot` text,
	`vanity_card` text,
	`cardset_id` text,
	`injury_rating` text,
	`pitcher_injury` integer,
	PRIMARY KEY(`league_id`, `id`)
);
--> statement-breakpoint
CREATE TABLE `roster_spots` (
	`league_id` text NOT NULL,
	`team_id` text NOT NULL,
	`player_id` text NOT NULL,
	`status` text NOT NULL,
	`usage` text,
	PRIMARY KEY(`league_id`, `team_id`, `player_id`)
);
--> statement-breakpoint
CREATE TABLE `teams` (
	`league_id` text NOT NULL,
	`id` text NOT NULL,
	`code` text NOT NULL,
	`name` text NOT NULL,
	`color` text NOT NULL,
	`division` text,
	`description` text,
	`logo` text,
	`park` text,
	`rotation` text,
	PRIMARY KEY(`league_id`, `id`)
);
--> statement-breakpoint
CREATE TABLE `address_counts` (
	`key` text PRIMARY KEY NOT NULL,
	`hour` integer NOT NULL,
	`count` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `audit_log` (
	`id` integer PRIMARY KEY NOT NULL,
	`at` integer NOT NULL,
	`user_id` text NOT NULL,
	`user_name` text NOT NULL,
	`league_id` text,
	`action` text NOT NULL,
	`target` text,
	`details` text
);
--> statement-breakpoint
CREATE INDEX `audit_log_by_league` ON `audit_log` (`league_id`);--> statement-breakpoint
CREATE TABLE `commissioners` (
	`user_id` text NOT NULL,
	`league_id` text NOT NULL,
	PRIMARY KEY(`user_id`, `league_id`)
);
--> statement-breakpoint
CREATE TABLE `credentials` (
	`token_hash` text PRIMARY KEY NOT NULL,
	`id` text NOT NULL,
	`user_id` text NOT NULL,
	`kind` text NOT NULL,
	`label` text NOT NULL,
	`admin_proof` text,
	`created_at` integer NOT NULL,
	`renewed_at` integer NOT NULL,
	`expires_at` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `credentials_by_user` ON `credentials` (`user_id`);--> statement-breakpoint
CREATE TABLE `team_managers` (
	`league_id` text NOT NULL,
	`team_id` text NOT NULL,
	`user_id` text NOT NULL,
	`assigned` text NOT NULL,
	PRIMARY KEY(`league_id`, `team_id`, `user_id`)
);
--> statement-breakpoint
CREATE INDEX `team_managers_by_user` ON `team_managers` (`user_id`);--> statement-breakpoint
CREATE TABLE `users` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`discord_id` text,
	`is_admin` integer DEFAULT false NOT NULL,
	`former_ids` text DEFAULT '[]' NOT NULL,
	`merged_into` text,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `users_by_discord_id` ON `users` (`discord_id`) WHERE discord_id is not null and merged_into is null;