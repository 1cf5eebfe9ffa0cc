CREATE TABLE `saved_lineups` (
	`user_id` text NOT NULL,
	`league_id` text NOT NULL,
	`team_id` text NOT NULL,
	`vs` text NOT NULL,
	`lineup` text NOT NULL,
	PRIMARY KEY(`user_id`, `league_id`, `team_id`, `vs`)
);
