(** What the proofs need of finite sets of reals: a least element, induction, and a common bound. *)

From Coq Require Import List Reals Lra Lia Classical_Prop.
Local Open Scope R_scope.

Lemma least {A} (P : A -> Prop) (f : A -> R) (l : list A) :
  (forall a, In a l -> ~ P a) \/
  exists a, In a l /\ P a /\ forall b, In b l -> P b -> f a <= f b.
Proof.
  induction l as [|a l [Hnone|(m & Hin & Hm & Hleast)]].
  - left. intros a [].
  - destruct (classic (P a)) as [Ha|Ha].
    + right. exists a. repeat split; [now left|exact Ha|].
      intros b [<-|Hin] Hb; [lra|destruct (Hnone b Hin Hb)].
    + left. intros b [<-|Hin]; auto.
  - right. destruct (classic (P a /\ f a <= f m)) as [[Ha Hless]|Hnot].
    + exists a. repeat split; [now left|exact Ha|].
      intros b [<-|Hl] Hb; [lra|]. specialize (Hleast b Hl Hb). lra.
    + exists m. repeat split; [now right|exact Hm|].
      intros b [<-|Hl] Hb; [|auto]. apply Rlt_le, Rnot_le_lt. tauto.
Qed.

Fixpoint count_above (s : R) (l : list R) : nat :=
  match l with nil => O | e :: rest => (if Rlt_dec s e then 1 else 0) + count_above s rest end.

Lemma count_above_falls s e l : s < e ->
  (count_above e l <= count_above s l)%nat /\ (In e l -> count_above e l < count_above s l)%nat.
Proof.
  intros Hlater. induction l as [|a l [Hweak Hstrict]]; cbn; [split; [lia|tauto]|].
  destruct (Rlt_dec e a), (Rlt_dec s a); try lra;
    (split; [lia|intros [->|Hin%Hstrict]; [try lra|]; lia]).
Qed.

(** One cannot go on for ever from one of finitely many moments to a later one. *)
Lemma later_induction (moments : list R) (Q : R -> Prop) :
  (forall s, (forall e, In e moments -> s < e -> Q e) -> Q s) -> forall s, Q s.
Proof.
  intros Hstep s.
  induction s as [s IH] using (induction_ltof1 _ (fun s => count_above s moments)).
  apply Hstep. intros e Hin Hlater. apply IH. now apply count_above_falls.
Qed.

(** For all positive numbers that are small enough. *)
Definition for_tiny (P : R -> Prop) : Prop := exists d, 0 < d /\ forall e, 0 < e <= d -> P e.

Lemma for_tiny_all {A} (P : A -> R -> Prop) l :
  (forall a, In a l -> for_tiny (P a)) -> for_tiny (fun e => forall a, In a l -> P a e).
Proof.
  induction l as [|a l IH]; intros Heach.
  - exists 1. split; [lra|]. intros e _ a [].
  - destruct (Heach a) as (d & Hd & Hhead); [now left|].
    destruct IH as (d' & Hd' & Htail); [auto using in_cons|].
    exists (Rmin d d'). split; [now apply Rmin_pos|].
    pose proof (Rmin_l d d'). pose proof (Rmin_r d d').
    intros e He b [<-|Hin]; [apply Hhead|apply Htail]; trivial; lra.
Qed.

Definition keeps_sign (a b : R) : Prop := (0 < a -> 0 < b) /\ (a < 0 -> b < 0).

Lemma for_tiny_keeps_sign a b : for_tiny (fun e => keeps_sign a (a + e * b)).
Proof.
  destruct (Req_dec a 0) as [->|Ha].
  { exists 1. unfold keeps_sign. split; intros; lra. }
  pose proof (Rabs_pos_lt a Ha). pose proof (Rabs_pos b).
  set (d := Rabs a / (Rabs b + 1)).
  assert (Hd : d * (Rabs b + 1) = Rabs a) by (unfold d; field; lra).
  exists d. split; [nra|]. intros e He.
  assert (Hsmall : e * Rabs b < Rabs a) by nra.
  revert Hsmall. unfold keeps_sign, Rabs. destruct (Rcase_abs a), (Rcase_abs b); split; nra.
Qed.
