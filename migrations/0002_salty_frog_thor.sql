CREATE TABLE `challenges` (
	`id` text PRIMARY KEY NOT NULL,
	`kind` text NOT NULL,
	`title` text,
	`league_id` text NOT NULL,
	`challenger_id` text NOT NULL,
	`team_id` text NOT NULL,
	`seat` text NOT NULL,
	`opponent_id` text,
	`opponent_team_id` text,
	`resolution` text NOT NULL,
	`visibility` text NOT NULL,
	`game_mode` text NOT NULL,
	`clock_minutes` integer,
	`rematch_of` text,
	`status` text NOT NULL,
	`reason` text,
	`game_id` text,
	`created_at` integer NOT NULL,
	`expires_at` integer NOT NULL,
	`closed_at` integer
);
--> statement-breakpoint
CREATE INDEX `challenges_by_status` ON `challenges` (`status`,`game_id`);--> statement-breakpoint
CREATE INDEX `challenges_by_challenger` ON `challenges` (`challenger_id`,`created_at`);--> statement-breakpoint
CREATE INDEX `challenges_by_rematch` ON `challenges` (`rematch_of`);--> statement-breakpoint
CREATE UNIQUE INDEX `challenges_one_rematch` ON `challenges` (`rematch_of`) WHERE status in ('waiting', 'accepted');--> statement-breakpoint
CREATE TABLE `mention_opt_outs` (
	`user_id` text PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE `push_subscriptions` (
	`credential_id` text PRIMARY KEY NOT NULL,
	`endpoint` text NOT NULL,
	`p256dh` text NOT NULL,
	`auth` text NOT NULL,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `push_subscriptions_endpoint_unique` ON `push_subscriptions` (`endpoint`);