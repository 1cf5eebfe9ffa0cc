ALTER TABLE `leagues` ADD `run_model` text;--> statement-breakpoint
ALTER TABLE `leagues` ADD `replay` text;--> statement-breakpoint
ALTER TABLE `teams` ADD `circuit` text;--> statement-breakpoint
ALTER TABLE `teams` ADD `dh` integer;