(** What it means that some rings are the result of a Boolean operation. Written by hand. *)

From Coq Require Import List ZArith Reals.
From Plumbline Require Import Trusted.Statements Trusted.Jvm.Loops Trusted.Grid.Spec Trusted.Rings
  Trusted.Tubes.
Import ListNotations.
Local Open Scope Z_scope.

(** * Geometry *)

Inductive operation := Intersection | Union | Difference | SymDifference.

Definition keeps (op : operation) (a b : Prop) : Prop :=
  match op with
  | Intersection => a /\ b
  | Union => a \/ b
  | Difference => a /\ ~ b
  | SymDifference => a /\ ~ b \/ b /\ ~ a
  end.

Inductive fill_rule := EvenOdd | NonZero | Positive | Negative | ShellsLessHoles.

Definition fills (rule : fill_rule) (turns : Z) : Prop :=
  match rule with
  | EvenOdd => turns mod 2 = 1
  | NonZero | ShellsLessHoles => turns <> 0
  | Positive => 0 < turns
  | Negative => turns < 0
  end.

(** A polygon is a list of rings, which may cross themselves and each other. *)
Notation polygon := (list (list edge)).

Definition in_polygon (rule : fill_rule) (c : point2) (rings : polygon) : Prop :=
  let encloses es := exists turns, winds es c turns /\ fills rule turns in
  match rule, rings with
  | ShellsLessHoles, shell :: holes => encloses shell /\ ~ Exists encloses holes
  | _, _ => encloses (concat rings)
  end.

(** Each operand is the union of its polygons, which may overlap. *)
Record is_overlay (reach : R) op rule (a b : list polygon) (result : list edge) : Prop := {
  operands := concat (concat (a ++ b));
  is_right_outside_tubes : forall c, (forall e, In e operands -> ~ in_tube reach e c) ->
    let kept := keeps op (Exists (in_polygon rule c) a) (Exists (in_polygon rule c) b) in
    kept /\ winds result c 1 \/ ~ kept /\ winds result c 0;
  winds_at_most_once : forall c, ~ on_boundary result c -> winds result c 0 \/ winds result c 1;
  edges_meet_at_ends : forall i j p q r s c, i <> j ->
    nth_error result i = Some (p, q) -> nth_error result j = Some (r, s) ->
    on_segment p q c -> on_segment r s c -> c = p \/ c = q;
  edges_lie_in_tubes : forall p q, In (p, q) result ->
    exists e, In e operands /\ forall c, on_segment p q c -> in_tube reach e c }.

(** * Arrays *)

Definition operation_number (op : operation) : Z :=
  match op with Intersection => 0 | Union => 1 | Difference => 2 | SymDifference => 3 end.

Definition rule_number (rule : fill_rule) : Z :=
  match rule with
  | EvenOdd => 0 | NonZero => 1 | Positive => 2 | Negative => 3 | ShellsLessHoles => 4
  end.

Definition start (starts : list Z) (i : Z) : Z := nth (Z.to_nat i) starts 0.

(** The first entries rise from 0 to the count, so that each item is in one of the parts. *)
Definition divides (starts : list Z) (parts count : Z) : Prop :=
  0 <= parts < size starts /\ start starts 0 = 0 /\ start starts parts = count /\
  forall i, 0 <= i < parts -> start starts i <= start starts (i + 1).

Definition lists_rings (xy : list double) (starts : list Z) : Prop :=
  Forall finite xy /\ size xy mod 2 = 0 /\ divides starts (size starts - 1) (size xy / 2).

Definition polygon_at xy (ring_starts polygon_starts : list Z) (p : Z) : polygon :=
  map (fun r => ring xy (start ring_starts r) (start ring_starts (r + 1)))
    (span (start polygon_starts p) (start polygon_starts (p + 1))).

Definition lists_overlay xy ring_starts polygon_starts first_of_b op rule (reach : double)
    result_xy result_starts : Prop :=
  let count := size polygon_starts - 1 in
  let polygons first stop := map (polygon_at xy ring_starts polygon_starts) (span first stop) in
  lists_rings xy ring_starts /\ lists_rings result_xy result_starts /\
  divides polygon_starts count (size ring_starts - 1) /\ 0 <= first_of_b <= count /\ finite reach /\
  exists o r, op = operation_number o /\ rule = rule_number r /\
    is_overlay (real reach) o r (polygons 0 first_of_b) (polygons first_of_b count)
      (all_rings result_xy result_starts).
