(** What a method without loops or arrays does. Trusted, like Values.v.

    The code is taken to have passed the JVM's verifier, so types and stack depths are right.
    Stack and heap are taken to be large enough, and no BigInteger to reach 2^31 bits. Whatever the
    model lacks ends in [Stuck], which no theorem accepts. *)

From Coq Require Import Bool String List ZArith.
From Plumbline Require Export Trusted.Jvm.Values.
Import ListNotations.

(** A jump goes forward, and says how many instructions it skips. Those from [Increment] to
    [IfSame] get their meaning in Loops.v. *)
Inductive instruction :=
| Push (c : constant)
| Load (slot : N)
| Store (slot : N)
| Dup
| Apply1 (op : unary)
| Apply2 (op : binary)
| IfZero (c : condition) (skip : nat)
| IfCompare (c : condition) (skip : nat)
| Goto (skip : nat)
| Return
| ReturnBoolean
| ReturnVoid
| ThrowIllegalArgument
| ThrowArithmetic
| Increment (slot : N) (amount : Z)
| Restart (position : nat)
| Length
| LoadElement
| StoreElement
| IfSame (same : bool) (skip : nat)
| Unsupported (opcode : N).

(** A call holds the method that it calls, so there is no recursion. [parameters] lists the slots
    of the local variables that receive the arguments, of which [this] is the first. *)
Inductive code :=
| End
| Step (i : instruction) (rest : code)
| Call (callee : method) (rest : code)
with method := Method (parameters : list N) (void : bool) (body : code).

Declare Scope code_scope.
Delimit Scope code_scope with code.
Bind Scope code_scope with code.
Notation "i ;; rest" := (Step i rest) (at level 60, right associativity) : code_scope.
Notation "'invoke' m ;; rest" := (Call m rest) (at level 60, m at level 0, right associativity)
  : code_scope.

(** [Thrown] is an IllegalArgumentException with this message, or else this exception object. *)
Inductive outcome := Returned (v : value) | Thrown (message : value) | Stuck.

(** The local variables, most recent store first. *)
Fixpoint lookup {A} (slot : N) (locals : list (N * A)) : option A :=
  match locals with
  | [] => None
  | (s, v) :: older => if N.eqb s slot then Some v else lookup slot older
  end.

Definition is_undefined (v : value) := match v with Undefined => true | _ => false end.

Inductive effect := Next (skip : nat) (stack : list value) (locals : list (N * value))
| Exit (result : outcome).

Definition step (i : instruction) (stack : list value) (locals : list (N * value)) : effect :=
  let next stack := Next 0 stack locals in
  let jump test u v skip stack :=
    match u, v with
    | Int a, Int b => if holds test a b then Next skip stack locals else next stack
    | _, _ => Exit Stuck
    end in
  match i, stack with
  | Push k, _ => next (constant_value k :: stack)
  | Load slot, _ =>
    match lookup slot locals with Some v => next (v :: stack) | None => Exit Stuck end
  | Store slot, v :: below => Next 0 below ((slot, v) :: locals)
  | Dup, v :: _ => next (v :: stack)
  | Apply1 op, v :: below => next (apply_unary op v :: below)
  | Apply2 op, v :: u :: below =>
    let result := apply_binary op u v in
    if may_throw op && is_undefined result then Exit Stuck else next (result :: below)
  | IfZero test skip, u :: below => jump test u (Int 0) skip below
  | IfCompare test skip, v :: u :: below => jump test u v skip below
  | Goto skip, _ => Next skip stack locals
  | Return, v :: _ => Exit (Returned v)
  | ReturnBoolean, v :: _ => Exit (Returned (apply_binary IAnd v (Int 1)))
  | ReturnVoid, _ => Exit (Returned Undefined)
  | ThrowIllegalArgument, message :: _ => Exit (Thrown message)
  | ThrowArithmetic, message :: _ =>
    Exit (Thrown (Object "java/lang/ArithmeticException" [message]))
  | _, _ => Exit Stuck
  end.

Fixpoint run (c : code) (skip : nat) (stack : list value) (locals : list (N * value)) : outcome :=
  match c, skip with
  | End, _ => Stuck
  | Step _ rest, S fewer | Call _ rest, S fewer => run rest fewer stack locals
  | Step i rest, O =>
    match step i stack locals with
    | Next skip stack locals => run rest skip stack locals
    | Exit result => result
    end
  | Call (Method parameters void body) rest, O =>
    let count := length parameters in
    match run body 0 [] (combine parameters (rev (firstn count stack))) with
    | Returned v => run rest 0 (if void then skipn count stack else v :: skipn count stack) locals
    | abrupt => abrupt
    end
  end.

Definition execute (m : method) (arguments : list value) : outcome :=
  let (parameters, _, body) := m in run body 0 [] (combine parameters arguments).
