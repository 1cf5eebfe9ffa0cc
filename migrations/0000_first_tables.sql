CREATE TABLE `game_rosters` (
	`game_id` text NOT NULL,
	`player_id` text NOT NULL,
	`source_id` text NOT NULL,
	`side` text NOT NULL,
	`name` text NOT NULL,
	`unavailable` text,
	PRIMARY KEY(`game_id`, `player_id`)
) WITHOUT ROWID;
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
CREATE INDEX `games_by_away_user` ON `games` (`away_user_id`,`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `games_by_home_user` ON `games` (`home_user_id`,`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `games_by_away_user_status` ON `games` (`away_user_id`,`status`,`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `games_by_home_user_status` ON `games` (`home_user_id`,`status`,`created_at`,`id`);--> statement-breakpoint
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
) WITHOUT ROWID;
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
	`player_id` text NOT NULL,
	`play_number` integer NOT NULL,
	`inning` integer NOT NULL,
	`half` text NOT NULL,
	`outs` integer NOT NULL,
	`bases` integer NOT NULL,
	`void` integer NOT NULL,
	PRIMARY KEY(`game_id`, `n`)
) WITHOUT ROWID;
--> statement-breakpoint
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
	`run_model` text,
	`replay` text,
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
CREATE INDEX `roster_spots_by_player` ON `roster_spots` (`league_id`,`player_id`);--> statement-breakpoint
CREATE TABLE `teams` (
	`league_id` text NOT NULL,
	`id` text NOT NULL,
	`code` text NOT NULL,
	`name` text NOT NULL,
	`color` text NOT NULL,
	`circuit` text,
	`division` text,
	`dh` integer,
	`games` integer,
	`description` text,
	`logo` text,
	`park` text,
	`rotation` text,
	PRIMARY KEY(`league_id`, `id`)
);
--> statement-breakpoint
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
	`cardsets` text,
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
CREATE UNIQUE INDEX `push_subscriptions_endpoint_unique` ON `push_subscriptions` (`endpoint`);--> statement-breakpoint
CREATE TABLE `plays` (
	`game_id` text NOT NULL,
	`play_number` integer NOT NULL,
	`result` text NOT NULL,
	`description` text NOT NULL,
	`runs_scored` integer NOT NULL,
	`re24` real NOT NULL,
	`bases` integer NOT NULL,
	`batted` text,
	`fielder` text,
	`outcome` text,
	`hit_type` text,
	`pitcher_tired` integer NOT NULL,
	`play_num` integer NOT NULL,
	`batter_id` text NOT NULL,
	`batter_pos` text NOT NULL,
	`pitcher_id` text NOT NULL,
	`on_base_code` text NOT NULL,
	`inning_half` text NOT NULL,
	`inning_num` integer NOT NULL,
	`batting_order` integer NOT NULL,
	`starting_outs` integer NOT NULL,
	`away_score` integer NOT NULL,
	`home_score` integer NOT NULL,
	`on_first_id` text,
	`on_first_final` integer,
	`on_second_id` text,
	`on_second_final` integer,
	`on_third_id` text,
	`on_third_final` integer,
	`batter_final` integer,
	`pa` integer NOT NULL,
	`ab` integer NOT NULL,
	`run` integer NOT NULL,
	`e_run` integer NOT NULL,
	`hit` integer NOT NULL,
	`rbi` integer NOT NULL,
	`double` integer NOT NULL,
	`triple` integer NOT NULL,
	`homerun` integer NOT NULL,
	`bb` integer NOT NULL,
	`so` integer NOT NULL,
	`hbp` integer NOT NULL,
	`sac` integer NOT NULL,
	`ibb` integer NOT NULL,
	`gidp` integer NOT NULL,
	`bphr` integer NOT NULL,
	`bpfo` integer NOT NULL,
	`bp1b` integer NOT NULL,
	`bplo` integer NOT NULL,
	`sb` integer NOT NULL,
	`cs` integer NOT NULL,
	`outs` integer NOT NULL,
	`pitcher_rest_outs` integer NOT NULL,
	`wpa` real NOT NULL,
	`catcher_id` text,
	`defender_id` text,
	`runner_id` text,
	`check_pos` text,
	`error` integer NOT NULL,
	`wild_pitch` integer NOT NULL,
	`passed_ball` integer NOT NULL,
	`pick_off` integer NOT NULL,
	`balk` integer NOT NULL,
	`is_go_ahead` integer NOT NULL,
	`is_tied` integer NOT NULL,
	`is_new_inning` integer NOT NULL,
	`inherited_runners` integer NOT NULL,
	`inherited_scored` integer NOT NULL,
	`on_hook_for_loss` text,
	`run_differential` integer NOT NULL,
	`hand_batting` text,
	`hand_pitching` text,
	`re24_primary` real NOT NULL,
	`re24_running` real NOT NULL,
	`defensive_choices` text NOT NULL,
	`offensive_choices` text NOT NULL,
	`dice` text NOT NULL,
	PRIMARY KEY(`game_id`, `play_number`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `saved_lineups` (
	`user_id` text NOT NULL,
	`league_id` text NOT NULL,
	`team_id` text NOT NULL,
	`vs` text NOT NULL,
	`lineup` text NOT NULL,
	PRIMARY KEY(`user_id`, `league_id`, `team_id`, `vs`)
);
--> statement-breakpoint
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
CREATE TABLE `cardsets` (
	`league_id` text NOT NULL,
	`id` text NOT NULL,
	`name` text NOT NULL,
	`ranked_legal` integer NOT NULL,
	PRIMARY KEY(`league_id`, `id`)
);
--> statement-breakpoint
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
CREATE INDEX `sync_runs_by_league` ON `sync_runs` (`league_id`);--> statement-breakpoint
CREATE TABLE `batting_totals` (
	`league_id` text NOT NULL,
	`season` integer NOT NULL,
	`competition` text NOT NULL,
	`team_id` text NOT NULL,
	`player_id` text NOT NULL,
	`name` text NOT NULL,
	`g` integer NOT NULL,
	`pa` integer NOT NULL,
	`ab` integer NOT NULL,
	`r` integer NOT NULL,
	`h` integer NOT NULL,
	`2b` integer NOT NULL,
	`3b` integer NOT NULL,
	`hr` integer NOT NULL,
	`rbi` integer NOT NULL,
	`bb` integer NOT NULL,
	`ibb` integer NOT NULL,
	`so` integer NOT NULL,
	`hbp` integer NOT NULL,
	`sh` integer NOT NULL,
	`sf` integer NOT NULL,
	`sb` integer NOT NULL,
	`cs` integer NOT NULL,
	`gidp` integer NOT NULL,
	`vs_l_pa` integer NOT NULL,
	`vs_l_ab` integer NOT NULL,
	`vs_l_h` integer NOT NULL,
	`vs_l_2b` integer NOT NULL,
	`vs_l_3b` integer NOT NULL,
	`vs_l_hr` integer NOT NULL,
	`vs_l_bb` integer NOT NULL,
	`vs_l_hbp` integer NOT NULL,
	`vs_l_so` integer NOT NULL,
	`vs_l_sf` integer NOT NULL,
	`vs_r_pa` integer NOT NULL,
	`vs_r_ab` integer NOT NULL,
	`vs_r_h` integer NOT NULL,
	`vs_r_2b` integer NOT NULL,
	`vs_r_3b` integer NOT NULL,
	`vs_r_hr` integer NOT NULL,
	`vs_r_bb` integer NOT NULL,
	`vs_r_hbp` integer NOT NULL,
	`vs_r_so` integer NOT NULL,
	`vs_r_sf` integer NOT NULL,
	PRIMARY KEY(`league_id`, `season`, `competition`, `team_id`, `player_id`)
);
--> statement-breakpoint
CREATE TABLE `fielding_totals` (
	`league_id` text NOT NULL,
	`season` integer NOT NULL,
	`competition` text NOT NULL,
	`team_id` text NOT NULL,
	`player_id` text NOT NULL,
	`name` text NOT NULL,
	`position` text NOT NULL,
	`g` integer NOT NULL,
	`outs` integer NOT NULL,
	`po` integer NOT NULL,
	`a` integer NOT NULL,
	`e` integer NOT NULL,
	`dp` integer NOT NULL,
	`pb` integer NOT NULL,
	`sb` integer NOT NULL,
	`cs` integer NOT NULL,
	PRIMARY KEY(`league_id`, `season`, `competition`, `team_id`, `player_id`, `position`)
);
--> statement-breakpoint
CREATE TABLE `game_lines` (
	`game_id` text NOT NULL,
	`player` text NOT NULL,
	`league_id` text NOT NULL,
	`season` integer NOT NULL,
	`competition` text NOT NULL,
	`team_id` text NOT NULL,
	`player_id` text NOT NULL,
	`name` text NOT NULL,
	`side` text NOT NULL,
	`team_code` text NOT NULL,
	`team_name` text NOT NULL,
	`opponent_code` text NOT NULL,
	`won` integer NOT NULL,
	`runs_for` integer NOT NULL,
	`runs_against` integer NOT NULL,
	`played_at` integer NOT NULL,
	`batting` text,
	`pitching` text,
	`fielding` text,
	PRIMARY KEY(`game_id`, `player`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE INDEX `game_lines_by_player` ON `game_lines` (`league_id`,`player_id`,`played_at`,`game_id`,`player`);--> statement-breakpoint
CREATE TABLE `pitching_totals` (
	`league_id` text NOT NULL,
	`season` integer NOT NULL,
	`competition` text NOT NULL,
	`team_id` text NOT NULL,
	`player_id` text NOT NULL,
	`name` text NOT NULL,
	`g` integer NOT NULL,
	`gs` integer NOT NULL,
	`w` integer NOT NULL,
	`l` integer NOT NULL,
	`sv` integer NOT NULL,
	`hld` integer NOT NULL,
	`bs` integer NOT NULL,
	`outs` integer NOT NULL,
	`bf` integer NOT NULL,
	`h` integer NOT NULL,
	`r` integer NOT NULL,
	`er` integer NOT NULL,
	`bb` integer NOT NULL,
	`ibb` integer NOT NULL,
	`so` integer NOT NULL,
	`hr` integer NOT NULL,
	`hbp` integer NOT NULL,
	`wp` integer NOT NULL,
	`bk` integer NOT NULL,
	`ir` integer NOT NULL,
	`irs` integer NOT NULL,
	`vs_l_pa` integer NOT NULL,
	`vs_l_ab` integer NOT NULL,
	`vs_l_h` integer NOT NULL,
	`vs_l_2b` integer NOT NULL,
	`vs_l_3b` integer NOT NULL,
	`vs_l_hr` integer NOT NULL,
	`vs_l_bb` integer NOT NULL,
	`vs_l_hbp` integer NOT NULL,
	`vs_l_so` integer NOT NULL,
	`vs_l_sf` integer NOT NULL,
	`vs_r_pa` integer NOT NULL,
	`vs_r_ab` integer NOT NULL,
	`vs_r_h` integer NOT NULL,
	`vs_r_2b` integer NOT NULL,
	`vs_r_3b` integer NOT NULL,
	`vs_r_hr` integer NOT NULL,
	`vs_r_bb` integer NOT NULL,
	`vs_r_hbp` integer NOT NULL,
	`vs_r_so` integer NOT NULL,
	`vs_r_sf` integer NOT NULL,
	PRIMARY KEY(`league_id`, `season`, `competition`, `team_id`, `player_id`)
);
--> statement-breakpoint
CREATE TABLE `team_totals` (
	`league_id` text NOT NULL,
	`season` integer NOT NULL,
	`competition` text NOT NULL,
	`team_id` text NOT NULL,
	`team_code` text NOT NULL,
	`team_name` text NOT NULL,
	`g` integer NOT NULL,
	PRIMARY KEY(`league_id`, `season`, `competition`, `team_id`)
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
CREATE UNIQUE INDEX `users_by_discord_id` ON `users` (`discord_id`) WHERE discord_id is not null and merged_into is null;--> statement-breakpoint
CREATE INDEX `users_by_name` ON `users` (name collate nocase);