import { gunzipSync, gzipSync } from "node:zlib";
import {
  ConditionalCheckFailedException,
  type CreateTableCommandInput,
  DynamoDBClient,
} from "@aws-sdk/client-dynamodb";
import {
  DynamoDBDocumentClient,
  GetCommand,
  PutCommand,
  UpdateCommand,
  type UpdateCommandInput,
} from "@aws-sdk/lib-dynamodb";
import type { FillJob, FillProgress, FillResult, FillSettings } from "../../shared/api/fill.ts";
import { InputError } from "../../shared/input-error.ts";
import type { Problem } from "../../shared/ward/problem.ts";

export const ITEM_FORMAT = 1;
const KEEP_SECONDS = 30 * 86_400;
/** A job that has not been heard from for this long has lost its worker. */
export const LEASE_SECONDS = 60;
/** DynamoDB's limit is 400 KB. */
const MAX_PACKED_BYTES = 380_000;

/** A job is two items under one `pk`: its `input`, written once, and its `state`, which is polled. */
export const TABLE_SHAPE = {
  BillingMode: "PAY_PER_REQUEST",
  AttributeDefinitions: [
    { AttributeName: "pk", AttributeType: "S" },
    { AttributeName: "sk", AttributeType: "S" },
  ],
  KeySchema: [
    { AttributeName: "pk", KeyType: "HASH" },
    { AttributeName: "sk", KeyType: "RANGE" },
  ],
} satisfies Omit<CreateTableCommandInput, "TableName">;

export interface FillInput {
  problem: Problem;
  settings: FillSettings;
}

interface StateItem {
  status: FillJob["status"];
  leaseEnds: number;
  stopAsked?: boolean;
  progress?: FillProgress;
  result?: Uint8Array;
  error?: string;
}

function pack(value: unknown): Uint8Array {
  const bytes = gzipSync(JSON.stringify(value));
  if (bytes.length > MAX_PACKED_BYTES)
    throw new InputError(
      `This ward packs to ${bytes.length} bytes; a job holds ${MAX_PACKED_BYTES}. Fill a shorter period.`,
    );
  return bytes;
}

const unpack = <T>(bytes: Uint8Array): T => JSON.parse(gunzipSync(bytes).toString());

/** Fill jobs in DynamoDB. */
export class Jobs {
  private readonly db: DynamoDBDocumentClient;

  /** `now` gives seconds since 1970. */
  constructor(
    client: DynamoDBClient,
    private readonly table: string,
    private readonly now: () => number = () => Math.floor(Date.now() / 1000),
  ) {
    this.db = DynamoDBDocumentClient.from(client, { marshallOptions: { allowImpreciseNumbers: true } });
  }

  static fromEnvironment(): Jobs {
    return new Jobs(new DynamoDBClient(), process.env.WARDSHEET_TABLE ?? "wardsheet");
  }

  async create(id: string, input: FillInput): Promise<void> {
    const common = { pk: `job#${id}`, format: ITEM_FORMAT, expires: this.now() + KEEP_SECONDS };
    const state: StateItem = { status: "waiting", leaseEnds: this.now() + LEASE_SECONDS };
    for (const item of [
      { sk: "input", input: pack(input) },
      { sk: "state", ...state },
    ])
      await this.db.send(new PutCommand({ TableName: this.table, Item: { ...common, ...item } }));
  }

  /** The job's input, for the one worker that asks first: an event can be delivered twice. */
  async claim(id: string): Promise<FillInput | undefined> {
    if (!(await this.update(id, { status: "running", leaseEnds: this.now() + LEASE_SECONDS }, "waiting")))
      return undefined;
    const item = await this.item<{ input: Uint8Array }>(id, "input");
    return item && unpack(item.input);
  }

  /** Saves the best roster so far. True if the worker should go on. */
  async report(id: string, progress: FillProgress, result: FillResult): Promise<boolean> {
    const state = await this.update(
      id,
      { progress, result: pack(result), leaseEnds: this.now() + LEASE_SECONDS },
      "running",
    );
    return state !== undefined && !state.stopAsked;
  }

  async finish(id: string, progress: FillProgress, result: FillResult): Promise<void> {
    await this.update(id, { status: "done", progress, result: pack(result) }, "running");
  }

  async fail(id: string, error: string): Promise<void> {
    await this.update(id, { status: "failed", error });
  }

  async askToStop(id: string): Promise<void> {
    await this.update(id, { stopAsked: true });
  }

  async get(id: string): Promise<FillJob | undefined> {
    const state = await this.item<StateItem>(id, "state");
    if (!state) return undefined;
    const { status, progress, error, result } = state;
    const job: FillJob = { id, status, progress, error, result: result && unpack(result) };
    if (status === "done" || status === "failed" || state.leaseEnds >= this.now()) return job;
    return job.result
      ? { ...job, status: "done" }
      : { ...job, status: "failed", error: "The solver stopped answering. Fill again." };
  }

  /** DynamoDB goes on returning an expired item for days. */
  private async item<T>(id: string, sk: string): Promise<T | undefined> {
    const { Item } = await this.db.send(
      new GetCommand({ TableName: this.table, Key: { pk: `job#${id}`, sk }, ConsistentRead: true }),
    );
    if (!Item || Item.expires < this.now()) return undefined;
    if (Item.format > ITEM_FORMAT)
      throw new InputError(
        `This job was stored in format ${Item.format}; this backend reads ${ITEM_FORMAT}. Update the backend.`,
      );
    return Item as T;
  }

  /** The new state; undefined if there is no such job, or it does not have this status. */
  private async update(
    id: string,
    fields: Partial<StateItem>,
    ifStatus?: FillJob["status"],
  ): Promise<StateItem | undefined> {
    const names = Object.keys(fields);
    const input: UpdateCommandInput = {
      TableName: this.table,
      Key: { pk: `job#${id}`, sk: "state" },
      UpdateExpression: `SET ${names.map((name) => `#${name} = :${name}`).join(", ")}`,
      ConditionExpression: ifStatus ? "#status = :was" : "attribute_exists(#status)",
      ExpressionAttributeNames: Object.fromEntries([...names, "status"].map((name) => [`#${name}`, name])),
      ExpressionAttributeValues: {
        ...Object.fromEntries(Object.entries(fields).map(([name, value]) => [`:${name}`, value])),
        ...(ifStatus && { ":was": ifStatus }),
      },
      ReturnValues: "ALL_NEW",
    };
    try {
      return (await this.db.send(new UpdateCommand(input))).Attributes as StateItem;
    } catch (error) {
      if (error instanceof ConditionalCheckFailedException) return undefined;
      throw error;
    }
  }
}
