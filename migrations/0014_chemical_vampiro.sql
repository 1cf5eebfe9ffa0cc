DROP INDEX `games_by_away_user`;--> statement-breakpoint
DROP INDEX `games_by_home_user`;--> statement-breakpoint
CREATE INDEX `games_by_away_user_status` ON `games` (`away_user_id`,`status`,`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `games_by_home_user_status` ON `games` (`home_user_id`,`status`,`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `games_by_away_user` ON `games` (`away_user_id`,`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `games_by_home_user` ON `games` (`home_user_id`,`created_at`,`id`);