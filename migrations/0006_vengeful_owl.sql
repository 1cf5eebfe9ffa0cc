CREATE TABLE `cardsets` (
	`league_id` text NOT NULL,
	`id` text NOT NULL,
	`name` text NOT NULL,
	`ranked_legal` integer NOT NULL,
	PRIMARY KEY(`league_id`, `id`)
);
