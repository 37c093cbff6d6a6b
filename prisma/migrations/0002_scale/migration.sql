-- The next run analyses every member again, and so fills this in.
ALTER TABLE "member_content" ADD COLUMN "ties" TEXT COLLATE "C" NOT NULL DEFAULT '';

ALTER TABLE "finding" ADD COLUMN "key" TEXT COLLATE "C";
UPDATE "finding" SET "key" = keyed."key"
FROM (
    SELECT d.ctid AS place,
           md5(concat_ws('|', m.collection, d.rule, d.subject, d.paragraph, d.message,
               row_number() OVER (PARTITION BY m.collection, d.rule, d.subject, d.paragraph, d.message ORDER BY f.path, d.line))) AS "key"
    FROM "finding" d JOIN "member" m ON m.id = d.member_id JOIN "member" f ON f.id = d.file_id
) keyed
WHERE "finding".ctid = keyed.place;
DELETE FROM "finding" WHERE "key" IS NULL;
ALTER TABLE "finding" ALTER COLUMN "key" SET NOT NULL;

ALTER TABLE "search_name"
    ADD COLUMN "items" INTEGER NOT NULL DEFAULT 0,
    ADD COLUMN "copybook_items" INTEGER NOT NULL DEFAULT 0,
    ADD COLUMN "paragraphs" INTEGER NOT NULL DEFAULT 0;
UPDATE "search_name" SET "items" = counted.items, "copybook_items" = counted.copybook_items, "paragraphs" = counted.paragraphs
FROM (
    SELECT "name", count(*) FILTER (WHERE kind = 'item') AS items,
           count(*) FILTER (WHERE kind = 'copybook-item') AS copybook_items,
           count(*) FILTER (WHERE kind = 'paragraph') AS paragraphs
    FROM "declaration" GROUP BY 1
) counted
WHERE "search_name"."name" = counted."name";

CREATE INDEX "entity_name_part_idx" ON "entity" USING GIN ("name" gin_trgm_ops);

CREATE INDEX "finding_severity_idx" ON "finding"("severity");
